#pragma once

#include <string>
#include <vector>

namespace joinery {

/// The kind of a message: an English template with %1 to %9, which is also its key in translations/.
struct Phrase {
    const char* context = "";
    const char* text = "";
};

/// An error or explanation as data, so that the window can translate it. Arguments are never translated.
struct Message {
    Phrase phrase;
    std::vector<std::string> arguments;

    bool empty() const { return *phrase.text == '\0'; }
    std::string english() const;
};

} // namespace joinery

/// Marks a phrase for lupdate. Both arguments must be literals.
#define JOINERY_PHRASE(context, text) (::joinery::Phrase{context, text})
