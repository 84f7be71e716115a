#include "marks.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "../input/names.hpp"
#include "../input/raw_lines.hpp"
#include "text/numbers.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

namespace check {
namespace {

using Cells = std::vector<std::string>;

constexpr std::string_view format = "irg_check marks";
constexpr std::string_view version = "irg_check marks 1";
constexpr const char* weightsRow = "(weight)";
constexpr const char* oral = "oral";
constexpr const char* remark = "remark";

/// RFC 4180. A cell in quotes may go on in the next line, so `next` moves past all that are used.
Cells takeRow(const std::vector<irg::Line>& lines, std::size_t& next, char separator) {
    const irg::Line& first = lines[next];
    Cells cells(1);
    for (bool isQuoted = false; next == static_cast<std::size_t>(&first - lines.data()) || isQuoted;
         ++next) {
        if (next == lines.size()) {
            first.fail("a quote is opened here and never closed");
        }
        const std::string_view text = lines[next].text;
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (isQuoted && text.substr(at, 2) == "\"\"") {
                cells.back() += text[at++];
            } else if (text[at] == '"' && (isQuoted || irg::trim(cells.back()).empty())) {
                isQuoted = !isQuoted;
            } else if (text[at] == separator && !isQuoted) {
                cells.emplace_back();
            } else {
                cells.back() += text[at];
            }
        }
    }
    for (std::string& cell : cells) {
        cell = std::string(irg::trim(cell));
    }
    return cells;
}

/// A spreadsheet drops the zeros in front of a student's number, and our apostrophe or not.
std::string keyOf(std::string_view name) {
    name.remove_prefix(name.starts_with('\'') ? 1 : 0);
    if (name.find_first_not_of("0123456789") == std::string_view::npos) {
        name.remove_prefix(
            std::min(name.find_first_not_of('0'), name.size() - (name.empty() ? 0 : 1)));
    }
    return plainName(name);
}

double pointsIn(const std::string& cell, const std::string& column, double most, bool isRuling,
                const irg::Line& line) {
    if (const std::string word = irg::toLower(cell);
        isRuling && (word == "pass" || word == "fail")) {
        return word == "pass" ? most : 0;
    }
    const std::optional<double> points = irg::parseNumber(cell);
    if (!points || !(*points >= 0 && *points <= most)) {
        line.fail(fmt::format("{} is {}; expected {}points from 0 to {:g}", column,
                              irg::inQuotes(cell), isRuling ? "pass, fail, or " : "", most));
    }
    return *points;
}

bool isBlank(const Cells& cells) {
    return std::ranges::all_of(cells, &std::string::empty);
}

}  // namespace

std::string Marks::blank(std::span<const std::string> checks) {
    std::string heading = fmt::format("{},{}", version, oral);
    std::string weights = fmt::format("{},", weightsRow);
    for (const std::string& check : checks) {
        heading += "," + irg::csvCell(check);
        weights += ",1";
    }
    return fmt::format("{},{}\r\n{},\r\n", heading, remark, weights);
}

Marks::Marks(const irg::TextFile& file, std::span<const std::string> checks) {
    file.refuseForeignFormats("a table of marks; save it as CSV");
    const std::string_view text = file.text();
    const std::size_t first = text.find_first_of(",;\t", irg::toLower(text).find(format));
    separator_ = first == std::string_view::npos ? ',' : text[first];
    const std::vector<irg::Line> lines = rawLinesOf(file);
    std::vector<std::pair<Cells, irg::Line>> students;
    bool hasWeights = false;
    for (std::size_t next = 0; next < lines.size();) {
        const irg::Line& line = lines[next];
        const Cells cells = takeRow(lines, next, separator_);
        requireUtf8(line);
        if (isBlank(cells) || (columns_.empty() && !irg::toLower(cells[0]).starts_with(format))) {
            continue;  // a title may stand above the heading
        }
        if (columns_.empty()) {
            readHeading(cells, line, checks);
        } else if (irg::toLower(cells[0]) != weightsRow) {
            students.emplace_back(cells, line);
        } else if (std::exchange(hasWeights, true)) {
            line.fail("the weights are given twice");
        } else {
            weights_ = rowOf(cells, line, true);
        }
    }
    if (columns_.empty()) {
        file.fail(fmt::format("this is no table of marks; expected a row that starts with '{}'",
                              version));
    }
    for (const auto& [cells, line] : students) {
        if (cells[0].empty() || !rows_.emplace(keyOf(cells[0]), rowOf(cells, line, false)).second) {
            line.fail(cells[0].empty()
                          ? "this row has no name"
                          : fmt::format("{} has a row already", irg::inQuotes(cells[0])));
        }
    }
}

void Marks::readHeading(const Cells& cells, const irg::Line& line,
                        std::span<const std::string> checks) {
    if (irg::toLower(cells[0]) != version) {
        line.fail(fmt::format("got {}; this release reads '{}'", irg::inQuotes(cells[0]), version));
    }
    columns_ = {""};
    for (const std::string& cell : std::span(cells).subspan(1)) {
        const std::string name =
            irg::toLower(cell) == "remarks" ? remark : irg::toLower(keyOf(cell));
        const auto check = std::ranges::find(
            checks, name, [](const std::string& of) { return irg::toLower(keyOf(of)); });
        if (check == checks.end() && name != oral && name != remark && !name.empty()) {
            line.fail(fmt::format("unknown column {}; expected {}, {} or a check: {}",
                                  irg::inQuotes(cell), oral, remark, fmt::join(checks, ", ")));
        }
        const std::string column = check == checks.end() ? name : *check;
        if (!column.empty() && std::ranges::count(columns_, column) > 0) {
            line.fail(fmt::format("there are two columns {}", irg::inQuotes(cell)));
        }
        columns_.push_back(column);
    }
}

double Marks::weightOf(const std::string& check) const {
    return weights_.contains(check) ? weights_.at(check) : 1;
}

Marks::Row Marks::rowOf(const Cells& cells, const irg::Line& line, bool isWeights) const {
    Row row;
    for (std::size_t i = 1; i < cells.size(); ++i) {
        const std::string column = i < columns_.size() ? columns_[i] : "";
        if (cells[i].empty() || cells[i] == "?" || column == remark) {
            continue;
        }
        if (column.empty()) {
            line.fail(fmt::format("{} stands in no column", irg::inQuotes(cells[i])));
        }
        const bool isRuling = !isWeights && column != oral;
        const double most =
            isRuling || (!isWeights && weights_.contains(oral)) ? weightOf(column) : 1000;
        row[column] = pointsIn(cells[i], column, most, isRuling, line);
    }
    return row;
}

Score Marks::scoreOf(const Sheet& sheet) const {
    const auto found = rows_.find(keyOf(sheet.name));
    const Row row = found == rows_.end() ? Row() : found->second;
    Score score;
    if (row.contains(oral)) {
        score.oral = score.points = row.at(oral);
    }
    score.most = weights_.contains(oral) ? weights_.at(oral) : 0;
    for (const Result& result : sheet.results) {
        const std::string& check = result.check->name;
        const double weight = weightOf(check);
        score.most += weight;
        if (row.contains(check)) {
            score.points += score.rulings[check] = row.at(check);
        } else if (result.verdict == Verdict::Pass) {
            score.points += weight;
        } else if (result.verdict != Verdict::Fail && weight > 0) {
            ++score.undecided;
        }
    }
    return score;
}

std::string Marks::rowsFor(std::span<const Sheet> sheets) const {
    std::map<std::string, Row> known = rows_;
    std::string text;
    for (const Sheet& sheet : sheets) {
        if (!known.emplace(keyOf(sheet.name), Row()).second ||
            irg::toLower(sheet.name) == weightsRow) {
            continue;
        }
        text += irg::csvCell(sheet.name);
        for (const std::string& column : std::span(columns_).subspan(1)) {
            text += separator_;
            text += std::ranges::any_of(sheet.results,
                                        [&](const Result& result) {
                                            return result.check->name == column &&
                                                   result.verdict != Verdict::Pass &&
                                                   result.verdict != Verdict::Fail;
                                        })
                        ? "?"
                        : "";
        }
        text += "\r\n";
    }
    return text;
}

std::vector<std::string> Marks::strangers(std::span<const Sheet> sheets) const {
    std::vector<std::string> names;
    for (const auto& entry : rows_) {
        const auto isTheirs = [&](const Sheet& sheet) { return keyOf(sheet.name) == entry.first; };
        if (!entry.second.empty() && std::ranges::none_of(sheets, isTheirs)) {
            names.push_back(entry.first);
        }
    }
    return names;
}

}  // namespace check
