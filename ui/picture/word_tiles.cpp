#include "picture/word_tiles.hpp"

#include "picture/tree_outline.hpp"

namespace joinery::ui {
namespace {

/// A letter, or dots for several.
struct Tile {
    Position position = 0;
    bool folded = false;
};

std::vector<Tile> tilesOf(TermView word, const TreeOptions& options, const Coverage& coverage) {
    constexpr Position kept = 3;
    constexpr Position keptWhenOpen = 30;
    const Position letters = word.size() - 1;
    const std::size_t key = TermHash()(word);
    std::vector<Tile> tiles;
    for (Position begin = 0, end = 0; begin < letters; begin = end) {
        const bool crowded = tiles.size() > 4 * std::size_t(options.budget);
        ++end;
        while (end < letters && (crowded || (coverage.alike(begin, end) && !options.links.contains(end))))
            ++end;
        Position shownTo = letters <= options.budget * 2 / 3 ? end : begin + kept;
        while (shownTo < end && options.unfolded.contains(foldLink(key, shownTo)))
            shownTo += keptWhenOpen;
        for (Position at = begin; at < end; ++at) {
            const bool folded = at == shownTo && at + kept + 1 < end;
            tiles.push_back({at, folded});
            if (folded)
                at = end - kept - 1;
        }
    }
    return tiles;
}

} // namespace

bool showsAsWord(const Signature& signature, TermView term) {
    if (!signature.showsWords())
        return false;
    for (Position at = 0; at < term.size(); ++at)
        if (term.at(at).size() != term.size() - at)
            return false;
    return term.at(term.size() - 1).isVariable();
}

Picture wordTiles(const Signature& signature, TermView word, const TreeOptions& options,
                  std::optional<std::size_t> only) {
    Picture picture;
    if (word.isVariable()) {
        const QRectF box(0, 0, tileHeight, tileHeight);
        picture.addBox(box, {Ink::Muted, 1, Dash::Dotted},
                       {options.regions.empty() ? Ink::None : options.regions[0].ink}, 3);
        picture.addText(box.center(), termText(signature, word));
        return picture;
    }
    const Coverage coverage(word, options.regions);
    const std::size_t key = TermHash()(word);
    double x = 0;
    for (const Tile tile : tilesOf(word, options, coverage)) {
        const Text letter = tile.folded ? mathText("…") : symbolText(signature, word.at(tile.position).symbol());
        const QRectF box(x, 0, std::max(tileHeight - 2, textSize(letter).width() + 10), tileHeight);
        x = box.right() + 2;
        if (only && !coverage.covers(*only, tile.position))
            continue;
        QPainterPath outline;
        outline.addRoundedRect(box, 3, 3);
        Pen pen{Ink::Muted, 1};
        for (std::size_t region = 0; region < options.regions.size(); ++region)
            if (only.value_or(region) == region && coverage.covers(region, tile.position)) {
                pen.ink = options.regions[region].ink;
                picture.addShape(outline, noPen, {pen.ink});
            }
        Hit hit{.box = box, .spot = {key, tile.position, 1}};
        if (tile.folded) {
            hit.link = foldLink(key, tile.position);
        } else if (const auto link = options.links.find(tile.position); link != options.links.end()) {
            hit.link = link->second;
            pen = {Ink::Link, 2.4};
        }
        if (const auto tooltip = options.tooltips.find(tile.position); tooltip != options.tooltips.end())
            hit.tooltip = tooltip->second;
        picture.addShape(outline, pen, {}, hit.spot);
        picture.addText(box.center() - QPointF(0, 1), letter);
        picture.addHit(std::move(hit));
    }
    return picture;
}

} // namespace joinery::ui
