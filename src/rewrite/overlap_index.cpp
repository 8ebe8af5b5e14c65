#include "rewrite/overlap_index.hpp"

#include <array>

namespace joinery {
namespace {

/// A sampled position: the first or last argument of an earlier sample. Sample 0 is the root.
struct Sample {
    std::uint8_t parent;
    bool last;
};

/// The top three levels in full, and the two spines one level further.
constexpr std::array<Sample, 16> samples{{{0, false},
                                          {0, true},
                                          {1, false},
                                          {1, true},
                                          {2, false},
                                          {2, true},
                                          {3, false},
                                          {3, true},
                                          {4, false},
                                          {4, true},
                                          {5, false},
                                          {5, true},
                                          {6, false},
                                          {6, true},
                                          {7, true},
                                          {14, false}}};

TermView argumentAt(TermView term, bool last) {
    TermView result;
    for (const TermView argument : term.arguments()) {
        result = argument;
        if (!last)
            break;
    }
    return result;
}

} // namespace

OverlapIndex::Fingerprint OverlapIndex::fingerprintOf(TermView term) {
    std::array<TermView, samples.size() + 1> sampled{term};
    Fingerprint result;
    for (std::size_t number = 0; number < samples.size(); ++number) {
        const TermView parent = sampled[samples[number].parent];
        const TermView here = sampled[number + 1] = parent ? argumentAt(parent, samples[number].last) : TermView();
        if (here && !here.isVariable()) {
            result.symbols |= std::uint64_t(raw(here.symbol()) % 16) << (4 * number);
            result.known |= std::uint64_t(15) << (4 * number);
        }
    }
    return result;
}

const OverlapIndex::Bucket* OverlapIndex::bucketOf(TermView term) const {
    return !term.isVariable() && raw(term.symbol()) < buckets_.size() ? &buckets_[raw(term.symbol())] : nullptr;
}

void OverlapIndex::insert(Handle handle, TermView lhs) {
    if (present_.size() <= raw(handle))
        present_.resize(raw(handle) + 1);
    present_[raw(handle)] = true;
    for (Position position = 0; position < lhs.size(); ++position) {
        const TermView subterm = lhs.at(position);
        if (subterm.isVariable())
            continue;
        if (buckets_.size() <= raw(subterm.symbol()))
            buckets_.resize(raw(subterm.symbol()) + 1);
        Bucket& bucket = buckets_[raw(subterm.symbol())];
        (position == 0 ? bucket.roots : bucket.subterms).push_back({fingerprintOf(subterm), handle, position});
        ++live_;
    }
}

void OverlapIndex::erase(Handle handle, TermView lhs) {
    present_[raw(handle)] = false;
    live_ -= symbolCount(lhs);
    dead_ += symbolCount(lhs);
    if (dead_ > live_ / 2)
        sweep();
}

void OverlapIndex::sweep() {
    for (Bucket& bucket : buckets_)
        for (std::vector<Entry>* entries : {&bucket.roots, &bucket.subterms})
            std::erase_if(*entries, [&](const Entry& entry) { return !present_[raw(entry.handle)]; });
    dead_ = 0;
}

std::size_t OverlapIndex::findInner(Handle outer, TermView lhs, std::vector<OverlapSite>& found) const {
    std::size_t scanned = 0;
    for (Position position = 0; position < lhs.size(); ++position) {
        const Bucket* bucket = bucketOf(lhs.at(position));
        if (bucket == nullptr || bucket->roots.empty())
            continue;
        const Fingerprint query = fingerprintOf(lhs.at(position));
        for (const Entry& entry : bucket->roots)
            if (entry.fingerprint.agrees(query) && present_[raw(entry.handle)])
                found.push_back({outer, entry.handle, position});
        scanned += bucket->roots.size();
    }
    return scanned / 4;
}

std::size_t OverlapIndex::findOuter(Handle inner, TermView lhs, std::vector<OverlapSite>& found) const {
    const Bucket* bucket = bucketOf(lhs);
    if (bucket == nullptr)
        return 0;
    const Fingerprint query = fingerprintOf(lhs);
    for (const Entry& entry : bucket->subterms)
        if (entry.fingerprint.agrees(query) && entry.handle != inner && present_[raw(entry.handle)])
            found.push_back({entry.handle, inner, entry.position});
    return bucket->subterms.size() / 4;
}

} // namespace joinery
