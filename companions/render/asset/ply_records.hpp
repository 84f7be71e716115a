// The numbers of a PLY file's data, one record after another. As text, a record is a line.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "text/numbers.hpp"
#include "text/words.hpp"

#include "binary_number.hpp"
#include "ply_header.hpp"

namespace irg::render {

class PlyRecords {
public:
    explicit PlyRecords(const PlyHeader& header)
        : order_(header.byteOrder),
          bytes_(header.data),
          lines_(order_ ? "" : header.data, header.dataStart),
          line_{.where = {header.dataStart.file, order_ ? 0 : header.dataStart.line - 1}} {}

    /// Fills `values` with a list for each property; a plain property has a list of one.
    void read(const PlyElement& element, std::size_t index,
              std::vector<std::vector<double>>& values) {
        element_ = &element;
        index_ = index;
        if (!order_) {
            const std::optional<Line> row = nextRow();
            if (!row) {
                endEarly();
            }
            line_ = *row;
        }
        values.resize(element.properties.size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            const PlyProperty& property = element.properties[i];
            values[i].clear();
            const bool isLeftOut = !order_ && i > 0 && property.lengthType && line_.text.empty();
            const double length =
                property.lengthType && !isLeftOut ? take(*property.lengthType) : 1;
            while (!isLeftOut && static_cast<double>(values[i].size()) < length) {
                values[i].push_back(take(property.type));
            }
        }
    }

    [[nodiscard]] Location where() const { return line_.where; }

    /// Where the data go on after the last record, if they do.
    std::optional<Location> surplus() {
        const std::optional<Line> line = order_ ? Line{bytes_, where()} : nextRow();
        const bool hasMore =
            line && line->text.find_first_not_of({" \r\n\x1A\0", 5}) != std::string_view::npos;
        return hasMore ? std::optional(line->where) : std::nullopt;
    }

private:
    /// As C, Java or Visual C++ writes it: nan, -inf, Infinity, -nan(ind), 1.#QNAN, -1.#IND00.
    static bool isNotFinite(std::string_view word) {
        const std::string lower =
            toLower(word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0));
        return std::ranges::any_of(std::array{"nan", "qnan", "snan", "inf", "1.#", "1,#", "∞"},
                                   [&](const char* start) { return lower.starts_with(start); });
    }

    [[noreturn]] void endEarly() const {
        line_.fail(fmt::format("the file ends early, after {} of its {} {} elements", index_,
                               element_->count, inQuotes(element_->name)));
    }

    std::optional<Line> nextRow() {
        while (const std::optional<Line> line = lines_.next()) {
            const std::string start = toLower(line->text.substr(0, 8));
            if (!start.starts_with("comment") && start != "obj_info" && !start.starts_with('{') &&
                !start.starts_with("//")) {
                return line;
            }
        }
        return std::nullopt;
    }

    template <class Number>
    double takeBinary(std::endian order) {
        if (bytes_.size() < sizeof(Number)) {
            endEarly();
        }
        const auto number = binaryNumber<Number>(bytes_, order);
        bytes_.remove_prefix(sizeof(Number));
        return static_cast<double>(number);
    }

    double take(PlyType type) {
        static constexpr std::array readers{
            &PlyRecords::takeBinary<std::int8_t>,  &PlyRecords::takeBinary<std::uint8_t>,
            &PlyRecords::takeBinary<std::int16_t>, &PlyRecords::takeBinary<std::uint16_t>,
            &PlyRecords::takeBinary<std::int32_t>, &PlyRecords::takeBinary<std::uint32_t>,
            &PlyRecords::takeBinary<std::int64_t>, &PlyRecords::takeBinary<std::uint64_t>,
            &PlyRecords::takeBinary<float>,        &PlyRecords::takeBinary<double>};
        if (order_) {
            return (this->*readers.at(static_cast<std::size_t>(type)))(*order_);
        }
        const std::string_view word = takeWord(line_.text);
        if (const std::optional<double> number = parseNumber(word)) {
            return *number;
        }
        if (isNotFinite(word)) {  // as a scanner's normals can be
            return std::numeric_limits<double>::quiet_NaN();
        }
        if (word.empty() && !lines_.next()) {
            endEarly();
        }
        return readNumber(word, line_.where, "a value of the element " + inQuotes(element_->name));
    }

    std::optional<std::endian> order_;
    std::string_view bytes_;
    Lines lines_;
    Line line_;
    const PlyElement* element_ = nullptr;
    std::size_t index_ = 0;
};

}  // namespace irg::render
