// Text as numbered lines. A line ends at LF, CRLF or CR, and a comment runs from # to its end.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "input_error.hpp"

namespace irg {

struct Line {
    std::string_view text;  ///< without its comment and the spaces around it; never empty
    Location where;

    [[noreturn]] void fail(std::string_view cause) const { throw InputError(where, cause); }
};

/// while (const auto line = lines.next()) { ... }
class Lines {
public:
    Lines(std::string_view text, Location firstLine);

    /// The next line that holds more than spaces and a comment.
    std::optional<Line> next();

    /// The line at which reading goes on.
    [[nodiscard]] Location where() const { return where_; }

private:
    /// Remembers where a character next occurs, so that no stretch of text is searched twice.
    struct Search {
        char wanted;
        std::size_t found;
    };
    std::size_t find(Search& search) const;

    std::string_view text_;
    std::size_t position_ = 0;
    Location where_;
    Search lineFeed_;
    Search carriageReturn_;
    Search hash_;
};

}  // namespace irg
