#include "expect.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "text/words.hpp"

#include "protocol.hpp"

namespace learn {
namespace {

bool agree(const Value& a, const Value& b, double tolerance) {
    const auto isClose = [&](double x, double y) { return std::abs(x - y) <= tolerance; };
    return a.words == b.words &&
           std::ranges::equal(a.rows, b.rows, [&](const auto& x, const auto& y) {
               return std::ranges::equal(x, y, isClose);
           });
}

double largestOf(const Value& value) {
    double largest = 0;
    for (const std::vector<double>& row : value.rows) {
        for (const double number : row) {
            largest = std::isfinite(number) ? std::max(largest, std::abs(number)) : largest;
        }
    }
    return largest > 0 ? largest : 1;
}

double roundingOf(const Value& value) {
    const double scale = largestOf(value);
    return std::max(1e-5 * std::min(scale, 1.0), 2e-6 * scale);
}

bool isTransposeOf(const Rows& a, const Rows& b) {
    Rows turned(b.empty() ? 0 : b.front().size());
    for (const std::vector<double>& row : b) {
        for (std::size_t col = 0; col < std::min(row.size(), turned.size()); ++col) {
            turned[col].push_back(row[col]);
        }
    }
    return agree(a, turned, roundingOf(b));
}

/// What can be told without knowing the task.
std::string_view usualAdvice(const Value& actual, const Value& expected) {
    Value opposite = expected;
    for (std::vector<double>& row : opposite.rows) {
        std::ranges::transform(row, row.begin(), std::negate());
    }
    if (!actual.words.empty() || actual.rows.empty()) {
        return "";
    }
    if (show(actual).find("nan") != std::string::npos) {
        return "nan comes from 0 / 0, or from the root of a negative number.";
    }
    if (agree(actual, expected, 0.01 * largestOf(expected))) {
        return "It is close. Has a number been rounded, or kept in an int or a float?";
    }
    if (agree(actual, opposite, roundingOf(expected))) {
        return "Every sign is the opposite. Is a difference or a vector product the wrong way "
               "round?";
    }
    return isTransposeOf(actual.rows, expected.rows) ? "This is the transpose. Rows come first, "
                                                       "and a point is a row on the matrix's left."
                                                     : "";
}

}  // namespace

Value::Value(const glm::dmat4& matrix) {
    for (int i = 0; i < 4; ++i) {
        rows.push_back({matrix[i].x, matrix[i].y, matrix[i].z, matrix[i].w});
    }
}

Value::Value(const irg::IVector& vector) : rows{vector.toArray()} {}

Value::Value(const irg::IMatrix& matrix) : rows(matrix.toArray()) {}

std::string show(const Value& value) {
    const bool isMatrix = value.rows.size() > 1;
    const double noise = 1e-12 * largestOf(value);
    std::string text = value.words;
    for (const std::vector<double>& row : value.rows) {
        std::string line;
        for (const double number : row) {
            line += fmt::format("{}{:>{}.7g}",
                                line.empty() ? ""
                                : isMatrix   ? " "
                                             : ", ",
                                std::abs(number) < noise ? 0 : number, isMatrix ? 10 : 1);
        }
        text += isMatrix ? "[" + line + " ]\n" : row.size() == 1 ? line : "(" + line + ")";
    }
    return text.empty() ? "nothing" : text;
}

void describe(std::string_view text, const std::vector<Value>& values) {
    std::string input;
    for (const Value& value : values) {
        const std::size_t at = text.find("{}");
        input += fmt::format("{}{}{}", text.substr(0, at), value.rows.size() > 1 ? "\n" : "",
                             show(value));
        text.remove_prefix(at + 2);
    }
    fmt::print("{}{}{}{}", protocol::input, input, text, protocol::inputEnd);
    std::fflush(stdout);
}

void fail(std::string_view what, const std::string& actual, const std::string& expected,
          std::string_view advice) {
    const std::string left = "expected:\n" + expected;
    const std::string right = "yours:\n" + actual;
    auto lefts = irg::splitAt(irg::trim(left), '\n');
    auto rights = irg::splitAt(irg::trim(right), '\n');
    const std::size_t height = std::min<std::size_t>(std::max(lefts.size(), rights.size()), 40);
    lefts.resize(height);
    rights.resize(height);
    const std::size_t width = std::ranges::max(lefts, {}, &std::string_view::size).size() + 4;
    std::string report = fmt::format("Wrong: {}\n", what);
    for (std::size_t i = 0; i < height; ++i) {
        report += fmt::format("  {:<{}}{:.100}\n", lefts[i], width, rights[i]);
    }
    throw Failure{advice.empty() ? report : fmt::format("{}{}\n", report, advice)};
}

void expect(std::string_view what, const Value& actual, const Value& expected,
            const std::vector<Mistake>& mistakes, std::optional<double> tolerance) {
    const double allowed = tolerance.value_or(roundingOf(expected));
    if (agree(actual, expected, allowed)) {
        return;
    }
    const auto known = std::ranges::find_if(
        mistakes, [&](const Mistake& mistake) { return agree(actual, mistake.result, allowed); });
    const std::string_view advice =
        known != mistakes.end() ? known->advice : usualAdvice(actual, expected);
    if (expected.rows.size() <= 12) {
        fail(what, show(actual), show(expected), advice);
    }
    if (actual.rows.size() != expected.rows.size()) {
        fail(fmt::format("the count of {}", what), std::to_string(actual.rows.size()),
             std::to_string(expected.rows.size()), advice);
    }
    std::size_t i = 0;
    while (agree(Rows{actual.rows[i]}, Rows{expected.rows[i]}, allowed)) {
        ++i;
    }
    fail(fmt::format("{}, at the index {}", what, i), show(Rows{actual.rows[i]}),
         show(Rows{expected.rows[i]}), advice);
}

void expectOr(std::string_view what, const Value& actual, const Value& expected,
              std::string_view advice, std::optional<double> tolerance) {
    expect(what, actual, expected, {{actual, std::string(advice)}}, tolerance);
}

void onceAllIsWritten(const std::function<void()>& part) {
    try {
        part();
    } catch (const irg::Unwritten&) {
        return;
    }
}

Checks& allChecks() {
    static Checks checks;
    return checks;
}

bool addChecks(const Checks& checks) {
    allChecks().insert(checks.begin(), checks.end());
    return true;
}

std::string& currentTask() {
    static std::string name;
    return name;
}

}  // namespace learn
