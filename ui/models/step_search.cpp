#include "models/step_search.hpp"

#include "jobs/background.hpp"
#include "run/replay.hpp"
#include "session/session.hpp"
#include "steps/sentence.hpp"
#include "term/print.hpp"

#include <QDeadlineTimer>

namespace joinery::ui {
namespace {

constexpr std::size_t mostMatches = 100'000;
constexpr int stretchMilliseconds = 150;

bool hasWords(QString text, const QString& words) {
    text.remove(' ');
    for (qsizetype at = 0; (at = text.indexOf(words, at, Qt::CaseInsensitive)) >= 0; ++at) {
        const qsizetype end = at + words.size();
        const bool cutsFront = at > 0 && words.front().isDigit() && text[at - 1].isDigit();
        const bool cutsBack = end < text.size() && words.back().isDigit() && text[end].isDigit();
        if (!cutsFront && !cutsBack)
            return true;
    }
    return false;
}

struct Stretch {
    std::vector<StepId> matches;
    std::size_t end = 0;
};

struct StepFilter {
    Run run;
    std::map<StepId, QString> notes;
    StepQuery query;

    bool passes(StepId id) const {
        const StepKind kind = run[id].kind;
        const auto note = notes.find(id);
        if ((!query.kinds.empty() && !query.kinds.contains(kind)) || (query.onlyNoted && note == notes.end()))
            return false;
        const QString& words = query.words;
        if (words.isEmpty() || words == QString::number(raw(id) + 1) || hasWords(kindName(kind), words) ||
            (note != notes.end() && hasWords(note->second, words)) || hasWords(stepLabel(run, id).plain(), words))
            return true;
        if (!makesRule(kind) && !makesEquation(kind))
            return false;
        const Equation fact = usesUpRule(kind) && !makesRule(kind) ? run.body(run[id].premise) : factOf(run, id);
        const char* relation = makesRule(kind) || usesUpRule(kind) ? "→" : "=";
        return hasWords(QString::fromStdString(toText(run.signature(), fact, relation)), words);
    }

    Stretch search(std::size_t from, std::size_t to, std::size_t room, const std::stop_token& stop) const {
        const QDeadlineTimer deadline(stretchMilliseconds);
        Stretch stretch{.end = from};
        for (; stretch.end < to && stretch.matches.size() < room && !deadline.hasExpired(); ++stretch.end)
            if (poll(stop); passes(StepId(stretch.end)))
                stretch.matches.push_back(StepId(stretch.end));
        return stretch;
    }
};

} // namespace

StepSearch::StepSearch(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.runs(), &Runs::runReplaced, this, &StepSearch::restart);
    connect(&session.runs(), &Runs::notesChanged, this, &StepSearch::restart);
    connect(&session.runs(), &Runs::cursorMoved, this, &StepSearch::proceed);
    connect(&job_, &LatestJob::failed, this, [this] {
        searching_ = false;
        emit progressed();
    });
}

void StepSearch::setQuery(StepQuery query) {
    query_ = std::move(query);
    query_.words.remove(' ').replace("->", "→");
    restart();
}

bool StepSearch::isFull() const {
    return matches_ && matches_->size() >= mostMatches;
}

void StepSearch::restart() {
    job_.cancel();
    searched_ = 0;
    searching_ = false;
    matches_ = query_.empty() ? nullptr : std::make_shared<const std::vector<StepId>>();
    proceed();
    emit progressed();
}

void StepSearch::proceed() {
    if (!matches_ || searching_ || isFull() || searched_ >= session_.runs().reached())
        return;
    searching_ = true;
    inBackground(
        job_,
        [filter = StepFilter{session_.runs().run(), session_.runs().current().notes, query_}, from = searched_,
         to = session_.runs().reached(), room = mostMatches - matches_->size()](const std::stop_token& stop) {
            return filter.search(from, to, room, stop);
        },
        [this](const Stretch& stretch) {
            auto all = std::make_shared<std::vector<StepId>>(*matches_);
            all->insert(all->end(), stretch.matches.begin(), stretch.matches.end());
            matches_ = std::move(all);
            searched_ = stretch.end;
            searching_ = false;
            proceed();
            emit progressed();
        });
}

} // namespace joinery::ui
