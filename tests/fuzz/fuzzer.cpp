#include "format/any_input.hpp"

#include <cstdint>
#include <cstdlib>
#include <iostream>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string fault = joinery::test::faultWithInput({reinterpret_cast<const char*>(data), size});
    if (fault.empty())
        return 0;
    std::cerr << fault << '\n';
    std::abort();
}
