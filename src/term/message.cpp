#include "term/message.hpp"

namespace joinery {

std::string Message::english() const {
    std::string result;
    for (const char* at = phrase.text; *at != '\0'; ++at) {
        const auto argument = std::size_t(at[1] - '1');
        if (*at == '%' && argument < arguments.size()) {
            result += arguments[argument];
            ++at;
        } else {
            result += *at;
        }
    }
    return result;
}

} // namespace joinery
