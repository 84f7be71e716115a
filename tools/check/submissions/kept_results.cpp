#include "kept_results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <type_traits>

namespace check {
namespace {

constexpr std::string_view heading = "irg_check results 1\n";

/// Each text is its length, a colon, and its bytes.
struct Writer {
    std::string bytes{heading};

    void text(const std::string& value) { bytes += fmt::format("{}:{}", value.size(), value); }
    void number(std::size_t value) { bytes += fmt::format("{}:", value); }
};

struct Reader {
    std::string_view rest;
    bool isWhole = true;

    void text(std::string& value) {
        std::size_t length = 0;
        number(length);
        value = rest.substr(0, length);
        rest.remove_prefix(value.size());
    }
    /// No length or count is larger than what is left.
    void number(std::size_t& value) {
        const std::size_t colon = rest.find(':');
        isWhole =
            isWhole && colon != std::string_view::npos &&
            std::from_chars(rest.data(), rest.data() + colon, value).ptr == rest.data() + colon &&
            value < rest.size() - colon;
        value = isWhole ? value : 0;
        rest.remove_prefix(isWhole ? colon + 1 : 0);
    }
};

/// A result, with the name of its check.
struct Named {
    std::string check;
    Result result;
};

template <class File, class Value>
void pass(File& file, Value& value) {
    const auto all = [&](auto&... parts) { (pass(file, parts), ...); };
    if constexpr (std::is_same_v<Value, std::string>) {
        file.text(value);
    } else if constexpr (std::is_same_v<Value, Verdict>) {
        auto number = static_cast<std::size_t>(value);
        file.number(number);
        value = static_cast<Verdict>(std::min(number, static_cast<std::size_t>(Verdict::Fail)));
    } else if constexpr (std::is_same_v<Value, Note>) {
        all(value.text, value.charged);
    } else if constexpr (std::is_same_v<Value, Listing>) {
        all(value.name, value.text);
    } else if constexpr (std::is_same_v<Value, AnswerRow>) {
        all(value.input, value.answer.expected, value.answer.printed, value.answer.verdict);
    } else if constexpr (std::is_same_v<Value, Named>) {
        Result& of = value.result;
        all(value.check, of.verdict, of.hint, of.allowance, of.transcript, of.answers,
            of.judgedUnder, of.exhibit.steps, of.exhibit.expected, of.exhibit.actual,
            of.exhibit.difference);
    } else if constexpr (std::is_same_v<Value, Kept>) {
        Preparation& of = value.sheet.preparation;
        all(value.stamp, value.sheet.name, value.sheet.settings, of.method, of.help, of.obstacle,
            of.log, of.sources);
    } else {
        std::size_t count = value.size();
        file.number(count);
        value.resize(count);
        for (auto& item : value) {
            pass(file, item);
        }
    }
}

}  // namespace

std::string bytesOf(Kept kept) {
    std::vector<Named> results;
    for (Result& result : kept.sheet.results) {
        results.push_back({result.check->name, std::move(result)});
    }
    Writer writer;
    pass(writer, kept);
    pass(writer, results);
    return writer.bytes + "end\n";
}

std::optional<Kept> keptIn(std::string_view bytes, const Lab& lab) {
    if (!bytes.starts_with(heading)) {
        return std::nullopt;
    }
    Reader reader{bytes.substr(heading.size())};
    Kept kept;
    std::vector<Named> results;
    pass(reader, kept);
    pass(reader, results);
    for (const Check& check : lab.checks) {
        const auto found = std::ranges::find(results, check.name, &Named::check);
        if (found == results.end()) {
            kept.stamp.clear();
            kept.sheet.results.push_back(
                {&check, Verdict::NotChecked, "This check has not been run yet."});
        } else {
            kept.sheet.results.emplace_back(found->result).check = &check;
        }
    }
    return reader.isWhole && reader.rest == "end\n" ? std::optional(kept) : std::nullopt;
}

}  // namespace check
