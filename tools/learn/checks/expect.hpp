// What a check is written with. It tries its inputs from the smallest up, and the first that fails
// ends it, so that is the one which the student sees.
#pragma once

#include <fmt/format.h>
#include <glm/glm.hpp>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "../student/unwritten.hpp"
#include "image/color.hpp"
#include "image/pixel.hpp"
#include "linalg/imatrix.hpp"
#include "linalg/ivector.hpp"

namespace learn {

using Rows = std::vector<std::vector<double>>;

/// Anything that a function returns, as rows of numbers or as words.
struct Value {
    Rows rows;
    std::string words;

    Value(Rows numbers) : rows(std::move(numbers)) {}
    Value(double number) : rows{{number}} {}
    Value(int number) : Value(static_cast<double>(number)) {}
    Value(bool truth) : words(truth ? "true" : "false") {}
    Value(std::string text) : words(std::move(text)) {}
    Value(const char* text) : words(text) {}
    Value(glm::dvec2 v) : rows{{v.x, v.y}} {}
    Value(glm::dvec3 v) : rows{{v.x, v.y, v.z}} {}
    Value(irg::Pixel pixel) : Value(glm::dvec2(pixel.x, pixel.y)) {}
    Value(irg::Color color) : Value(glm::dvec3(color.r, color.g, color.b)) {}
    /// GLM's columns become rows, which gives the matrix for row vectors.
    Value(const glm::dmat4& matrix);
    Value(const irg::IVector& vector);
    Value(const irg::IMatrix& matrix);
    /// A row for each.
    template <class Item>
    Value(const std::vector<Item>& items) {
        for (const Item& item : items) {
            rows.push_back(Value(item).rows.front());
        }
    }
};

std::string show(const Value& value);

/// A wrong result that tells its cause.
struct Mistake {
    Value result;
    std::string advice;
};

struct Failure {
    std::string report;
};

/// Names the input of the calls that follow. Each {} stands for the next value.
void describe(std::string_view text, const std::vector<Value>& values);
template <class... Values>
void given(std::string_view text, const Values&... values) {
    describe(text, {Value(values)...});
}

/// Shows the two side by side. The advice may be empty.
[[noreturn]] void fail(std::string_view what, const std::string& actual,
                       const std::string& expected, std::string_view advice);

/// With no tolerance given, a number may be off by what a float's rounding would explain, at the
/// scale of the largest one that is expected.
void expect(std::string_view what, const Value& actual, const Value& expected,
            const std::vector<Mistake>& mistakes = {}, std::optional<double> tolerance = {});

/// For where any wrong result has the same likely cause.
void expectOr(std::string_view what, const Value& actual, const Value& expected,
              std::string_view advice, std::optional<double> tolerance = {});

template <class Exception, class Work>
void expectThrow(const std::string& name, const Work& work, std::string_view advice = "") {
    try {
        (void)work();
    } catch (const irg::Unwritten&) {
        throw;
    } catch (const std::exception& error) {
        if (dynamic_cast<const Exception*>(&error) != nullptr) {
            return;
        }
        fail("the exception", fmt::format("another one: {}", error.what()), name, advice);
    }
    fail("the outcome", "no exception", name, advice);
}

/// For a part of a check that runs other tasks' functions too, such as the picture that ends a
/// week. That part is left out while one of those is blank.
void onceAllIsWritten(const std::function<void()>& part);

/// Each week's file adds its checks under the names of their tasks.
using Checks = std::map<std::string, void (*)()>;
Checks& allChecks();
bool addChecks(const Checks& checks);

/// The task that is being checked.
std::string& currentTask();

}  // namespace learn
