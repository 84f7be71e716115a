// The grader's own table: the weights of the checks, rulings and oral marks. We only ever add rows.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "text/text_file.hpp"

#include "results.hpp"

namespace check {

class Marks {
public:
    /// The text of a new file for these checks.
    static std::string blank(std::span<const std::string> checks);

    /// `checks` are the names of all the lab's checks. Throws irg::InputError.
    Marks(const irg::TextFile& file, std::span<const std::string> checks);

    [[nodiscard]] Score scoreOf(const Sheet& sheet) const;

    /// A row for each sheet that has none yet, in the file's own form. A ? asks for a ruling.
    [[nodiscard]] std::string rowsFor(std::span<const Sheet> sheets) const;

    /// The names that have marks, but no sheet.
    [[nodiscard]] std::vector<std::string> strangers(std::span<const Sheet> sheets) const;

private:
    using Row = std::map<std::string, double>;  ///< points, by column

    [[nodiscard]] double weightOf(const std::string& check) const;
    [[nodiscard]] Row rowOf(const std::vector<std::string>& cells, const irg::Line& line,
                            bool isWeights) const;
    void readHeading(const std::vector<std::string>& cells, const irg::Line& line,
                     std::span<const std::string> checks);

    char separator_ = ',';
    std::vector<std::string> columns_;
    Row weights_;
    std::map<std::string, Row> rows_;
};

}  // namespace check
