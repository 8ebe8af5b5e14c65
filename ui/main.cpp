#include "window/launch.hpp"

int main(int argc, char** argv) {
    return joinery::ui::launch(argc, argv);
}
