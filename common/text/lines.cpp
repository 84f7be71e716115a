#include "lines.hpp"

#include <algorithm>

#include "words.hpp"

namespace irg {

Lines::Lines(std::string_view text, Location firstLine)
    : text_(text),
      where_(firstLine),
      lineFeed_{'\n', text.find('\n')},
      carriageReturn_{'\r', text.find('\r')},
      hash_{'#', text.find('#')} {}

std::size_t Lines::find(Search& search) const {
    if (search.found < position_) {
        search.found = text_.find(search.wanted, position_);
    }
    return search.found;
}

std::optional<Line> Lines::next() {
    while (position_ < text_.size()) {
        const std::size_t end = std::min({find(lineFeed_), find(carriageReturn_), text_.size()});
        const std::size_t length = std::min(end, find(hash_)) - position_;
        const Line line{trim(text_.substr(position_, length)), where_};

        const bool endsInCrLf = end == carriageReturn_.found && end + 1 == lineFeed_.found;
        position_ = end + (endsInCrLf ? 2 : 1);
        ++where_.line;
        if (!line.text.empty()) {
            return line;
        }
    }
    return std::nullopt;
}

}  // namespace irg
