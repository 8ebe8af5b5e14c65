#pragma once

#include "picture/picture.hpp"

namespace joinery::ui {

/// One rewrite on the way down from a side of an equation.
struct Descent {
    Term result;
    Text rule;  ///< its number
    Mark redex; ///< in the term before
};

/// The rule that closes a valley which rewriting leaves open.
struct Bridge {
    Text label;
    std::optional<Side> from; ///< none if it goes both ways
};

struct Valley {
    Equation top;
    std::vector<Descent> left;
    std::vector<Descent> right;
    std::optional<Bridge> bridge;
    bool splits = false; ///< stresses that the two ends differ
};

struct ValleyPicture {
    Picture picture;
    double reach = 0; ///< the top edges of the two sides have their middles at (∓reach, 0)
};

/// The two sides of an equation, each rewriting downwards. They meet if they end in one term.
ValleyPicture valleyPicture(const Signature& signature, const Valley& valley, const Unfolded& unfolded);

/// "rule 6", for the label of an arrow.
Text ruleCaption(const Text& number);

} // namespace joinery::ui
