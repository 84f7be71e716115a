#include "lines.hpp"

#include <algorithm>
#include <array>

#include "text_file.hpp"
#include "words.hpp"

namespace irg {
namespace {

/// What people save under the wrong name or download by mistake.
std::optional<std::string_view> foreignFormat(std::string_view text) {
    struct Signature {
        std::string_view start;  ///< in lower case
        std::string_view format;
    };
    static constexpr std::array<Signature, 17> signatures{{
        {"solid", "an STL model"},
        {"ply", "a PLY model"},
        {"gltf", "a glTF model"},
        {"kaydara fbx", "an FBX model"},
        {"; fbx", "an FBX model"},
        {"blender-v", "a Blender file"},
        {"<!doctype html", "an HTML page"},
        {"<html", "an HTML page"},
        {"<", "an HTML or XML page"},
        {"{\\rtf", "a rich text (RTF) document"},
        {"{", "a JSON file"},
        {"%pdf", "a PDF document"},
        {"pk\x03\x04", "a ZIP archive or an office document"},
        {"\x1F\x8B", "a gzip archive"},
        {"\x89png", "a PNG picture"},
        {"\xFF\xD8\xFF", "a JPEG picture"},
        {"version https://git-lfs", "a Git LFS pointer"},
    }};
    const std::string_view head = text.substr(0, 4096);
    const std::string start = toLower(trim(head).substr(0, 32));
    for (const Signature& signature : signatures) {
        if (start.starts_with(signature.start)) {
            return signature.format;
        }
    }
    // Some exporters pad the end of a text file with zero bytes.
    if (head.find('\0') < head.find_last_not_of('\0')) {
        return "binary data";
    }
    return std::nullopt;
}

}  // namespace

Lines TextFile::lines(std::string_view expected) const& {
    refuseForeignFormats(expected);
    return {text_, {name_, 1}};
}

void TextFile::refuseForeignFormats(std::string_view expected) const {
    if (const auto format = isBinaryStl(text_) ? "a binary STL model" : foreignFormat(text_)) {
        throw InputError({name_, 1},
                         "this is " + std::string(*format) + ", not " + std::string(expected));
    }
}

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
