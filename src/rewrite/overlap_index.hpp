#pragma once

// A fingerprint index (Schulz 2012) for overlaps. A fingerprint samples a term's symbols at sixteen fixed positions;
// two terms can unify only if theirs agree wherever both have a symbol, which takes three machine instructions to test.

#include "rewrite/handle.hpp"
#include "term/term.hpp"

namespace joinery {

class OverlapIndex {
public:
    void insert(Handle handle, TermView lhs);
    /// The handle may be inserted again only after a `sweep`.
    void erase(Handle handle, TermView lhs);
    void sweep();

    /// Appends the sites at which indexed left sides may unify into this one. Returns the work done.
    std::size_t findInner(Handle outer, TermView lhs, std::vector<OverlapSite>& found) const;
    /// Appends the sites below the root of other indexed left sides at which this one may unify into them.
    std::size_t findOuter(Handle inner, TermView lhs, std::vector<OverlapSite>& found) const;
    std::size_t bytes() const { return (live_ + dead_) * sizeof(Entry); }

private:
    struct Fingerprint {
        std::uint64_t symbols = 0;
        std::uint64_t known = 0;

        bool agrees(const Fingerprint& other) const { return ((symbols ^ other.symbols) & known & other.known) == 0; }
    };
    struct Entry {
        Fingerprint fingerprint;
        Handle handle;
        Position position;
    };
    struct Bucket {
        std::vector<Entry> roots;
        std::vector<Entry> subterms;
    };

    static Fingerprint fingerprintOf(TermView term);
    const Bucket* bucketOf(TermView term) const;

    std::vector<Bucket> buckets_; ///< by top symbol
    std::vector<bool> present_;   ///< by handle; entries of the absent are swept out in bulk
    std::size_t live_ = 0;
    std::size_t dead_ = 0;
};

} // namespace joinery
