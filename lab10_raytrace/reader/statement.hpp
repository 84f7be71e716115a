// A scene file as statements: a line each, except that an object may go on over the next lines.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "../ray.hpp"
#include "text/lines.hpp"

namespace lab10 {

/// Larger numbers would overflow when the fast engine multiplies them in single precision.
inline constexpr double largestNumber = 1e9;

/// The words of one statement, which its reader takes from the front.
class Statement {
public:
    /// Takes the next statement from the lines. False at their end.
    bool read(irg::Lines& lines);

    /// Empty when none is left.
    std::string_view takeWord();

    /// Whether the next word is this one, in any letter case; if so, takes it.
    bool takeKeyword(std::string_view keyword);

    /// Fails unless as many numbers come next as `fields` has words. `subject` is "a sphere".
    void expectNumbers(std::string_view subject, std::string_view fields);

    /// These take the numbers that expectNumbers() found.
    double number();
    double positiveNumber(std::string_view what);
    Vec3 triple();

    void expectEnd() const;

    [[nodiscard]] irg::Location where() const { return words_.front().where; }
    [[noreturn]] void fail(std::string_view cause) const { words_.front().fail(cause); }

private:
    void append(const irg::Line& line);

    std::vector<irg::Line> words_;  ///< each with the line that it stands on
    std::size_t nextWord_ = 0;
    std::vector<double> numbers_;
    std::size_t nextNumber_ = 0;
    std::optional<irg::Line> lookahead_;
};

/// Whether the line starts an object.
bool isObjectLine(const irg::Line& line);

}  // namespace lab10
