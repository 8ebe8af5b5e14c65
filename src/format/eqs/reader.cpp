// The statements of a .eqs text.

#include "format/eqs/doubts.hpp"
#include "format/eqs/sentence.hpp"
#include "format/eqs/transcript.hpp"
#include "format/options.hpp"
#include "format/presentation.hpp"
#include "format/readers.hpp"
#include "run/theory.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// Up to a comment or the end of the line, without the blanks there.
TextRange takeOptionValue(Scanner& scanner) {
    const std::uint32_t begin = scanner.offset();
    std::uint32_t end = begin;
    while (!scanner.atLineEnd() && !scanner.at("#")) {
        if (plainForm(scanner.peek()) == '"')
            scanner.takeQuoted();
        else
            scanner.next();
        end = scanner.offset();
        scanner.skipBlanks();
    }
    return {begin, end};
}

class EqsReader {
public:
    EqsReader(Reading& reading, const Transcript& transcript, Lexicon lexicon)
        : reading_(reading), text_(transcript.text()), scanner_(text_), lexicon_(std::move(lexicon)) {
        clues_.text = text_;
        clues_.percents = transcript.doubtfulPercents();
        reading.skipped = transcript.comments();
    }

    void read() {
        clues_.declarations = readDeclarations(text_, draft_, lexicon_);
        surveyLabels();
        try {
            while (scanner_.skipSpace('#'), !scanner_.done())
                readStatement();
            if (set_)
                failUnclosed(*set_);
            words_ ? showAsWords(reading_.problem) : finishDraft();
        } catch (Fault& fault) {
            addRemedies(fault, draft_, clues_, lexicon_);
            throw;
        }
        for (Axiom& axiom : reading_.problem.axioms)
            if (clues_.declarations.reorientable && axiom.direction == Direction::Fixed)
                axiom.direction = Direction::Imported;
        applyOptions();
        addNotes();
    }

    /// Some signs show what they mean only further on. Returns whether the text must be read again.
    bool revise(Lexicon& lexicon) const {
        const TermParser::Findings& found = parser_.terms().findings();
        const bool primes = found.primeOperator && !lexicon_.primeIsOperator;
        const bool lists = (found.sExpressions || hasPatternVariables()) && !lexicon_.hasSExpressions;
        const bool twoProducts = lexer_.stars().size() > 1;
        lexicon.primeIsOperator |= primes;
        lexicon.hasSExpressions |= lists;
        if (twoProducts)
            lexicon.add("×");
        return primes || lists || twoProducts;
    }

private:
    struct OptionLine {
        const StrategyOption* option;
        TextRange value;
    };

    bool hasPatternVariables() const {
        return std::ranges::any_of(draft_.variables(), [&](NameId id) { return draft_[id].text[0] == '?'; });
    }

    /// One sure label makes labels of all that are punctuated like it.
    void surveyLabels() {
        for (Scanner line(text_); line.skipSpace('#'), !line.done(); line.skipLine())
            if (const std::optional<Label> label = labelAt(line, draft_, lexicon_);
                label && label->certainty == Label::Certainty::Sure && !Scanner(line).takeWord("goal"))
                labelMarks_.insert(label->mark + (isNumeral(label->words) ? "1" : ""));
        if (hasTrailingLabels(text_, draft_))
            parser_.expectTrailingLabels();
    }

    void skipLabel(const Label& label) {
        reading_.skipped.push_back(label.range);
        firstLabel_ = firstLabel_.value_or(label.range);
        scanner_.seek(label.range.end);
        scanner_.skipBlanks();
    }

    bool atStatementEnd() const { return scanner_.atLineEnd() || scanner_.at("#"); }

    /// Returns whether they announce a goal. A label alone on its line is a heading for the lines below.
    bool takeLabels() {
        bool goal = scanner_.offset() < goalLineEnd_;
        while (!atKeyword() && !atQuantifier(scanner_, draft_)) {
            const std::optional<Label> label = labelAt(scanner_, draft_, lexicon_);
            // Brackets hold words too.
            if (!label || (words_ && label->mark == "(" && !isNumeral(label->words)))
                break;
            const bool likely = label->certainty == Label::Certainty::Likely &&
                                (words_ || labelMarks_.contains(label->mark + (isNumeral(label->words) ? "1" : "")));
            if (label->certainty != Label::Certainty::Sure && !likely && !(words_ && !isAmong(label->mark, " . / "))) {
                clues_.labels.push_back(*label);
                break;
            }
            goal |= label->announcesGoal();
            skipLabel(*label);
            if (goal)
                goalLineEnd_ = text_.find('\n', scanner_.offset());
            if (atStatementEnd() && label->mark == ":")
                underGoalHeading_ = goal;
        }
        return goal || underGoalHeading_;
    }

    bool atKeyword() const {
        Scanner ahead = scanner_;
        return !takeKeyword(ahead).empty();
    }

    void note(Statement::Kind kind, std::uint32_t begin) {
        const std::string_view text = scanner_.slice(scanner_.since(begin));
        reading_.statements.push_back({kind, {begin, begin + std::uint32_t(text.find_last_not_of(" \t") + 1)}});
    }

    void readStatement() {
        if (scanner_.at("}") && set_)
            return endStatement(true);
        if (const std::optional<TextRange> brace = set_ || atKeyword() ? std::nullopt : takeSetOpening(scanner_)) {
            set_ = brace;
            return;
        }
        const std::uint32_t start = scanner_.offset();
        const bool goal = takeLabels();
        if (atStatementEnd() || (scanner_.offset() > start && scanner_.at("{")))
            return;
        const Scanner before = scanner_;
        const std::string_view keyword = takeKeyword(scanner_);
        if (isDeclaration(keyword) || isOption(keyword)) {
            requireOwnLine(before.offset(), keyword);
            const TextRange value = takeOptionValue(scanner_);
            if (isOption(keyword))
                options_.push_back({findOption(keyword), value});
            return note(isOption(keyword) ? Statement::Kind::Option : Statement::Kind::Declaration, before.offset());
        }
        if (keyword == "letters" || keyword == "group" || keyword == "monoid" || atPresentation(before)) {
            readLetters(before, keyword == "letters");
            note(Statement::Kind::Presentation, before.offset());
        } else if (words_) {
            readWords(goal || !keyword.empty(), keyword == "exists", before.offset());
        } else {
            if (keyword == "exists" && atQuantifier(before, draft_))
                scanner_ = before;
            readSentence(goal || !keyword.empty(), keyword == "exists", goal ? start : before.offset());
        }
        endStatement(false);
    }

    /// Declarations have been read already, but only where they start a line.
    void requireOwnLine(std::uint32_t begin, std::string_view keyword) const {
        Scanner line(text_);
        line.seek(std::uint32_t(text_.rfind('\n', begin) + 1));
        if (line.skipBlanks(), line.offset() != begin)
            fail(scanner_.since(begin), JOINERY_PHRASE("Read", "“%1” needs a line of its own."),
                 {std::string(keyword)});
    }

    /// Takes the punctuation after a statement, its label, and the brace that closes its set.
    void endStatement(bool separated) {
        separated |= !words_ && parser_.terms().last().gap > 1;
        for (bool labelled = false; scanner_.skipBlanks(), !atStatementEnd(); separated = true) {
            const std::optional<Label> label = labelled ? std::nullopt : trailingLabelAt(scanner_, draft_);
            if (label && label->announcesGoal())
                fail(label->range, JOINERY_PHRASE("Read", "To state a goal, write “goal” before the equation."));
            if (label) {
                skipLabel(*label);
                labelled = true;
            } else if (set_ && scanner_.take("}")) {
                set_.reset();
            } else if (!scanner_.takePlain(',') && !scanner_.takePlain(';') && !scanner_.takePlain('.') &&
                       (Scanner(scanner_).take("and(") || !scanner_.takeWord("and"))) {
                if (separated && !scanner_.at(")") && !scanner_.at("}"))
                    return;
                if (words_)
                    fail(scanner_.here(), JOINERY_PHRASE("Read", "The equation should end here."));
                parser_.terms().failAfterOperand();
            }
        }
    }

    void readLetters(const Scanner& start, bool listed) {
        if (words_ || !draft_.empty() || !draft_.names().empty())
            fail(scanner_.since(start.offset()),
                 JOINERY_PHRASE("Read", "A presentation must come first, and allows no declarations beside it."));
        if (!listed) {
            scanner_ = start;
            words_.emplace(readPresentation(scanner_, reading_));
            return;
        }
        Scanner line(Scanner(scanner_).takeWhile([](char32_t next) { return next != '\n'; }), scanner_.offset());
        declareLetters(Structure::Monoid, takeGenerators(line), reading_);
        scanner_.seek(line.offset());
        words_.emplace(scanner_, reading_.problem.signature);
    }

    void readWords(bool goal, bool existential, std::uint32_t begin) {
        Problem& problem = reading_.problem;
        Axiom axiom = words_->equation();
        note(goal ? Statement::Kind::Goal : Statement::Kind::Axiom, begin);
        if (!goal)
            return problem.axioms.push_back(std::move(axiom));
        if (problem.goal)
            failSecondGoal(scanner_.since(begin), wordGoal_);
        wordGoal_ = scanner_.since(begin);
        problem.goal = Goal{std::move(axiom.equation), existential};
    }

    void readSentence(bool goal, bool existential, std::uint32_t begin) {
        const TextRange keyword = scanner_.since(begin);
        clues_.starts.push_back(scanner_.offset());
        Sentence sentence = parser_.sentence();
        noteBound(sentence);
        if (goal || sentence.denied) {
            if (sentence.denied)
                clues_.denial = {sentence.relation, {begin, clues_.starts.back()}, goal, !sentence.bound.empty()};
            clues_.goal = {begin, sentence.range.end};
            reading_.statements.push_back({Statement::Kind::Goal, clues_.goal});
            const TextRange place = goal ? keyword : sentence.relation;
            const bool some = existential || (sentence.denied && !goal);
            sentence.denied &= !goal;
            return setGoal(draft_, std::move(sentence), some, place);
        }
        for (const BoundName& each : sentence.bound)
            if (each.existential)
                failMixedQuantifiers(each.range);
        for (DraftAxiom& axiom : sentence.axioms) {
            reading_.statements.push_back(
                {Statement::Kind::Axiom, std::exchange(sentence.range, {sentence.range.end, sentence.range.end})});
            draft_.add(std::move(axiom));
        }
    }

    /// A quantifier makes its name a variable in the whole text, which is a guess for the other lines.
    void noteBound(const Sentence& sentence) {
        for (const BoundName& each : sentence.bound)
            clues_.scopes[draft_.intern(each.name)].push_back(sentence.range);
    }

    void finishDraft() {
        if (!clues_.declarations.varsAreAll && !hasPatternVariables())
            guessVariables(draft_);
        reading_.problem = draft_.finish();
    }

    /// `order` comes last, since shortlex fills in what the other lines leave open.
    void applyOptions() {
        std::ranges::stable_partition(options_, [](OptionLine line) { return line.option != findOption("order"); });
        for (const auto& [option, value] : options_) {
            Problem& problem = reading_.problem;
            std::optional<ReadError> error =
                applyOption(*option, scanner_.slice(value), problem.signature, problem.settings);
            if (option != findOption("order"))
                clues_.options.push_back(scanner_.slice(value));
            if (!error)
                continue;
            for (Remedy& remedy : error->remedies)
                for (TextEdit& edit : remedy.edits)
                    edit.range = {edit.range.begin + value.begin, edit.range.end + value.begin};
            scanner_.seek(value.begin);
            const std::uint32_t begin = offsetAfter(std::max(error->place.column, 1U) - 1);
            failOffering({begin, offsetAfter(error->place.length)}, std::move(error->message),
                         std::move(error->remedies));
        }
    }

    std::uint32_t offsetAfter(std::uint32_t characters) {
        for (; characters > 0; --characters)
            scanner_.next();
        return scanner_.offset();
    }

    void addNotes() {
        std::vector<Message>& notes = reading_.notes;
        const TermParser::Findings& found = parser_.terms().findings();
        for (const std::string& star : lexer_.stars())
            notes.push_back({JOINERY_PHRASE("Read", "“%1” is read as “*”."), {star}});
        if (firstLabel_)
            notes.push_back(
                {JOINERY_PHRASE("Read", "“%1” is read as a label."), {std::string(scanner_.slice(*firstLabel_))}});
        if (found.power)
            notes.push_back({JOINERY_PHRASE("Read", "“%1” is read as a symbol that is applied so many times."),
                             {std::string(scanner_.slice(*found.power))}});
        if (clues_.denial)
            notes.push_back({JOINERY_PHRASE("Read", "The equation with “%1” is read as the goal."),
                             {std::string(scanner_.slice(clues_.denial->relation))}});
        if (reading_.problem.signature.find(unaryMinus) && reading_.problem.signature.find("-"))
            notes.push_back({JOINERY_PHRASE("Read", "The minus of -x is a symbol of its own, named “%1”."),
                             {std::string(unaryMinus)}});
        const std::optional<SymbolId> chained = reading_.problem.signature.find(found.chained);
        if (!found.chained.empty() &&
            !(chained && signatureToComplete(reading_.problem, reading_.problem.settings).theory().has(*chained))) {
            const std::string sign = ' ' + found.chained + ' ';
            const bool right = groupsToTheRight(infixBinding(found.chained));
            notes.push_back({JOINERY_PHRASE("Read", "%1 is read as %2."),
                             {'a' + sign + 'b' + sign + 'c',
                              right ? 'a' + sign + "(b" + sign + "c)" : "(a" + sign + "b)" + sign + 'c'}});
        }
        clues_.trailingLabels = parser_.labelsTakenAsArguments();
        if (!words_)
            std::ranges::move(findDoubts(draft_, clues_, lexicon_), std::back_inserter(reading_.doubts));
    }

    Reading& reading_;
    std::string_view text_;
    Scanner scanner_;
    Lexicon lexicon_;
    Lexer lexer_{scanner_, lexicon_};
    Draft draft_;
    SentenceParser parser_{lexer_, draft_};
    std::optional<WordReader> words_; ///< once a presentation has been read, all equations are between words
    Clues clues_;
    std::vector<OptionLine> options_;
    std::set<std::string> labelMarks_;
    std::optional<TextRange> firstLabel_;
    std::optional<TextRange> set_; ///< the brace that is open
    TextRange wordGoal_;
    std::size_t goalLineEnd_ = 0; ///< a label that announces goals holds up to here
    bool underGoalHeading_ = false;
};

void readTranscript(Reading& reading, const Transcript& transcript) {
    const std::size_t notes = reading.notes.size();
    for (Lexicon lexicon;;) {
        reading.notes.resize(notes);
        reading.statements.clear();
        reading.doubts.clear();
        reading.problem = {};
        EqsReader reader(reading, transcript, lexicon);
        try {
            reader.read();
        } catch (const Fault&) {
            if (!reader.revise(lexicon))
                throw;
            continue;
        }
        if (!reader.revise(lexicon))
            return;
    }
}

} // namespace

void readEqs(Reading& reading) {
    const Transcript transcript(reading.text);
    try {
        readTranscript(reading, transcript);
    } catch (Fault& fault) {
        transcript.restore(fault);
        throw;
    }
    for (Statement& statement : reading.statements)
        transcript.restore(statement.range);
    for (TextRange& range : reading.skipped)
        transcript.restore(range);
    for (Doubt& doubt : reading.doubts)
        transcript.restore(doubt);
}

} // namespace joinery::syntax
