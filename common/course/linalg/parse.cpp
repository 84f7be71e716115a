#include "text/numbers.hpp"
#include "text/words.hpp"

#include "matrix.hpp"
#include "vector.hpp"

namespace irg {

Vector Vector::parseSimple(std::string_view text) {
    std::vector<double> components;
    for (const std::string_view word : splitWords(text)) {
        const std::optional<double> number = parseNumber(word);
        if (!number) {
            throw std::invalid_argument(inQuotes(word) + " is not a number");
        }
        components.push_back(*number);
    }
    return Vector(std::move(components));
}

Matrix Matrix::parseSimple(std::string_view text) {
    std::vector<std::vector<double>> rows;
    for (const std::string_view row : splitAt(text, '|')) {
        rows.push_back(Vector::parseSimple(row).toArray());
    }
    return Matrix(std::move(rows));
}

}  // namespace irg
