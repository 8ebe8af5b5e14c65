// How the types of schema.hpp go into Protocol Buffers. Lists of numbers are packed, and other lists repeat their tag.
// A term is the packed heads and sizes of its nodes, in turn.

#include "format/archive/schema.hpp"

#include <protozero/pbf_reader.hpp>
#include <protozero/pbf_writer.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace joinery::syntax {
namespace {

using protozero::pbf_wire_type;
using schema::Column;

template <class Type>
concept Scalar = std::is_integral_v<Type> || std::is_enum_v<Type>;

/// The last value that a member had in a step of each kind.
using LastByKind = std::array<std::uint32_t, 256>;

/// The zeros at the end of a column are left out.
schema::StepColumns columnsOf(std::span<const Step> steps) {
    schema::StepColumns columns;
    for (const Step& step : steps)
        columns.kind.push_back(raw(step.kind));
    schema::forEachColumn(columns, [&](Column& column, auto member) {
        LastByKind last{};
        for (const Step& step : steps) {
            const auto value = std::uint32_t(step.*member);
            column.push_back(std::int32_t(value - std::exchange(last[raw(step.kind)], value)));
        }
        while (!column.empty() && column.back() == 0)
            column.pop_back();
    });
    return columns;
}

std::vector<Step> stepsOf(const schema::StepColumns& columns) {
    std::vector<Step> steps;
    for (const std::int32_t kind : columns.kind) {
        require(kind >= 0 && std::size_t(kind) < LastByKind().size());
        steps.push_back({StepKind(kind)});
    }
    schema::forEachColumn(columns, [&]<class Member>(const Column& column, Member Step::*member) {
        LastByKind last{};
        require(column.size() <= steps.size());
        for (std::size_t at = 0; at < steps.size(); ++at)
            steps[at].*member = Member(last[raw(steps[at].kind)] += std::uint32_t(at < column.size() ? column[at] : 0));
    });
    return steps;
}

class FieldWriter {
public:
    explicit FieldWriter(std::string& bytes) : out_(bytes) {}

    template <class... Values>
    void operator()(std::uint32_t tag, const Values&... values) {
        (write(tag++, values), ...);
    }
    template <class Number>
    void operator()(std::uint32_t tag, schema::IfSet<Number> member) {
        if (member.value != Number())
            write(tag, member.value);
    }

private:
    template <Scalar Number>
    void write(std::uint32_t tag, Number value) {
        if constexpr (std::is_signed_v<Number>)
            out_.add_sint64(tag, value);
        else
            out_.add_uint64(tag, std::uint64_t(value));
    }

    void write(std::uint32_t tag, const std::string& text) { out_.add_string(tag, text); }
    void write(std::uint32_t tag, const Column& numbers) {
        out_.add_packed_sint32(tag, numbers.begin(), numbers.end());
    }
    void write(std::uint32_t tag, const std::vector<std::uint32_t>& numbers) {
        out_.add_packed_uint32(tag, numbers.begin(), numbers.end());
    }
    void write(std::uint32_t tag, const std::vector<Step>& steps) { write(tag, columnsOf(steps)); }
    void write(std::uint32_t tag, const LogPtr& log) { write(tag, *log); }
    void write(std::uint32_t tag, const SharedProof& proof) {
        if (proof)
            write(tag, *proof);
    }

    void write(std::uint32_t tag, const Term& term) {
        Column numbers;
        for (const Cell cell : term.cells())
            numbers.insert(numbers.end(), {cell.head, std::int32_t(cell.size)});
        write(tag, numbers);
    }

    void write(std::uint32_t tag, const std::vector<Rewrite>& rewrites) {
        schema::RewriteColumns columns;
        for (const Rewrite rewrite : rewrites) {
            columns.rule.push_back(std::int32_t(rewrite.rule));
            columns.place.push_back(std::int32_t(std::uint32_t(rewrite.position) << 2 |
                                                 (rewrite.side == Side::Right ? 2U : 0U) |
                                                 (rewrite.reversed ? 1U : 0U)));
        }
        write(tag, columns);
    }

    template <class Value>
        requires(!Scalar<Value>)
    void write(std::uint32_t tag, const Value& value) {
        if constexpr (std::ranges::range<Value>) {
            for (const auto& item : value)
                write(tag, item);
        } else if constexpr (requires { value.has_value(); }) {
            if (value)
                write(tag, *value);
        } else {
            std::string bytes;
            FieldWriter inner(bytes);
            schema::fields(inner, value);
            out_.add_message(tag, bytes);
        }
    }

    protozero::pbf_writer out_;
};

class FieldReader {
public:
    template <class Record>
    static void readAll(protozero::pbf_reader in, Record& record) {
        while (in.next()) {
            FieldReader reader(in);
            schema::fields(reader, record);
            if (reader.taken_)
                continue;
            if (in.tag() >= schema::firstEssentialTag)
                throw Damaged{{JOINERY_PHRASE(
                    "SavedRun", "This run uses a feature of a newer Joinery, so it cannot be opened here.")}};
            in.skip();
        }
    }

    template <class... Values>
    void operator()(std::uint32_t tag, Values&... values) {
        const auto offer = [&](auto& value) {
            if (tag++ == tag_) {
                read(value);
                taken_ = true;
            }
        };
        (offer(values), ...);
    }
    template <class Number>
    void operator()(std::uint32_t tag, schema::IfSet<Number> member) {
        (*this)(tag, member.value);
    }

private:
    explicit FieldReader(protozero::pbf_reader& in) : in_(in), tag_(in.tag()) {}

    protozero::pbf_reader& expecting(pbf_wire_type type) {
        require(in_.wire_type() == type);
        return in_;
    }
    protozero::pbf_reader& delimited() { return expecting(pbf_wire_type::length_delimited); }

    template <Scalar Number>
    void read(Number& value) {
        protozero::pbf_reader& in = expecting(pbf_wire_type::varint);
        const std::uint64_t wide = std::is_signed_v<Number> ? std::uint64_t(in.get_sint64()) : in.get_uint64();
        value = Number(wide);
        require(std::uint64_t(value) == wide);
    }

    void read(std::string& text) { text = delimited().get_string(); }
    void read(Column& numbers) {
        for (const std::int32_t number : delimited().get_packed_sint32())
            numbers.push_back(number);
    }
    void read(std::vector<std::uint32_t>& numbers) {
        for (const std::uint32_t number : delimited().get_packed_uint32())
            numbers.push_back(number);
    }
    void read(std::vector<Step>& steps) { steps = stepsOf(next<schema::StepColumns>()); }
    void read(SharedProof& proof) { proof = SharedProof(next<TerminationProof>()); }
    void read(LogPtr& log) { log = std::make_shared<const Log>(next<Log>()); }

    void read(Term& term) {
        const auto numbers = next<Column>();
        require(numbers.size() % 2 == 0);
        for (std::size_t at = 0; at < numbers.size(); at += 2)
            term.storage().push_back({numbers[at], std::uint32_t(numbers[at + 1])});
    }

    void read(std::vector<Rewrite>& rewrites) {
        const auto [rules, places] = next<schema::RewriteColumns>();
        require(rules.size() == places.size());
        for (std::size_t at = 0; at < rules.size(); ++at) {
            const auto place = std::uint32_t(places[at]);
            rewrites.emplace_back(StepId(rules[at]), place >> 2, (place & 2) != 0 ? Side::Right : Side::Left,
                                  (place & 1) != 0);
        }
    }

    template <class Value>
    void read(std::optional<Value>& maybe) {
        read(maybe.emplace());
    }
    template <class Item>
    void read(std::vector<Item>& items) {
        read(items.emplace_back());
    }
    template <class Key, class Value>
    void read(std::map<Key, Value>& entries) {
        entries.insert(next<std::pair<Key, Value>>());
    }
    template <class Record>
        requires(!Scalar<Record>)
    void read(Record& record) {
        readAll(delimited().get_message(), record);
    }

    template <class Value>
    Value next() {
        Value value{};
        read(value);
        return value;
    }

    protozero::pbf_reader& in_;
    std::uint32_t tag_;
    bool taken_ = false;
};

} // namespace

std::string writeRecords(const StoredRun& stored) {
    std::string bytes;
    FieldWriter writer(bytes);
    schema::fields(writer, stored);
    return bytes;
}

StoredRun readRecords(std::string_view content) {
    StoredRun stored;
    try {
        FieldReader::readAll(protozero::pbf_reader(content.data(), content.size()), stored);
    } catch (const protozero::exception&) {
        throw Damaged();
    }
    return stored;
}

} // namespace joinery::syntax
