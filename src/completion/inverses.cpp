#include "completion/inverses.hpp"

#include <algorithm>

namespace joinery {

void Inverses::update(WordRules& rules, std::uint32_t letters) {
    const auto deleting = [&](Letter first, Letter second) {
        const std::optional<WordRules::Use> use = rules.firstRedex(Word{first, second});
        return use && rules.lhs(use->rule).size() == 2 && rules.rhs(use->rule).empty() ? use : std::nullopt;
    };
    invertible_ = 0;
    const auto end = Letter(letters);
    for (Letter letter = 0; letter < end; ++letter)
        for (Letter other = 0; other < end && !has(letter); ++other)
            if (const auto after = deleting(letter, other))
                if (const auto before = deleting(other, letter)) {
                    inverses_[letter] = {other, after->rule, before->rule};
                    invertible_ |= std::uint64_t(1) << letter;
                }
}

std::pair<std::size_t, std::size_t> Inverses::commonEnds(WordView u, WordView v) const {
    const std::size_t shorter = std::min(u.size(), v.size());
    std::size_t front = 0;
    while (front < shorter && u[front] == v[front] && has(u[front]))
        ++front;
    std::size_t back = 0;
    while (front + back < shorter && u[u.size() - 1 - back] == v[v.size() - 1 - back] && has(u[u.size() - 1 - back]))
        ++back;
    return {front, back};
}

std::size_t Inverses::lengthOf(WordView u, WordView v) const {
    const auto [front, back] = commonEnds(u, v);
    return u.size() + v.size() - 2 * (front + back);
}

bool Inverses::balance(Word& u, Word& v, bool shortLex, Balancing& done) const {
    const auto [front, back] = commonEnds(u, v);
    done.left.clear();
    done.right.clear();
    for (std::vector<WordRules::Use>& uses : done.cancellations)
        uses.clear();
    for (std::size_t at = 0; at < front; ++at) {
        done.left += inverses_[u[front - 1 - at]].letter;
        for (std::vector<WordRules::Use>& uses : done.cancellations)
            uses.push_back({inverses_[u[at]].before, Position(front - 1 - at)});
    }
    u.erase(0, front);
    v.erase(0, front);
    const std::array sides{&u, &v};
    const auto cancelLast = [&](std::size_t side) {
        const Inverse inverse = inverses_[sides[side]->back()];
        sides[side]->pop_back();
        done.cancellations[side].push_back({inverse.after, Position(sides[side]->size())});
        return inverse.letter;
    };
    for (std::size_t count = 0; count < back; ++count) {
        cancelLast(0);
        done.right += cancelLast(1);
    }
    const std::size_t side = u.size() > v.size() ? 0 : 1;
    const Word& longer = *sides[side];
    Word& shorter = *sides[1 - side];
    const auto staysGreater = [&] {
        return longer.size() > shorter.size() + 2 ||
               (longer.size() == shorter.size() + 2 && !shorter.empty() && longer[0] > shorter[0]);
    };
    while (shortLex && staysGreater() && has(longer.back())) {
        done.right += cancelLast(side);
        shorter += done.right.back();
    }
    return !done.left.empty() || !done.right.empty();
}

} // namespace joinery
