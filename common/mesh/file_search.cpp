#include "file_search.hpp"

#include <algorithm>
#include <array>
#include <system_error>
#include <vector>

#include "text/encoding.hpp"
#include "text/words.hpp"

namespace irg {
namespace {

namespace fs = std::filesystem;

/// For the Latin, Greek and Cyrillic alphabets, in every locale.
char32_t lowerCase(char32_t letter) {
    struct Capitals {
        char32_t first;
        char32_t last;
        int toLower;  ///< if it is 1, capitals and small letters take turns
    };
    static constexpr std::array<Capitals, 25> ranges{{
        {U'A', U'Z', 32}, {U'À', U'Ö', 32}, {U'Ø', U'Þ', 32},   {U'Ā', U'Į', 1},  {U'Ĳ', U'Ķ', 1},
        {U'Ĺ', U'Ň', 1},  {U'Ŋ', U'Ŷ', 1},  {U'Ÿ', U'Ÿ', -121}, {U'Ź', U'Ž', 1},  {U'Ơ', U'Ơ', 1},
        {U'Ư', U'Ư', 1},  {U'Ǎ', U'Ǜ', 1},  {U'Ǹ', U'Ȟ', 1},    {U'Ά', U'Ά', 38}, {U'Έ', U'Ί', 37},
        {U'Ό', U'Ό', 64}, {U'Ύ', U'Ώ', 63}, {U'Α', U'Ϋ', 32},   {U'ς', U'ς', 1},  {U'Ѐ', U'Џ', 80},
        {U'А', U'Я', 32}, {U'Ҋ', U'Ҿ', 1},  {U'Ӑ', U'Ԯ', 1},   {U'Ḁ', U'Ẕ', 1},  {U'Ạ', U'Ỿ', 1},
    }};
    for (const auto& [first, last, toLower] : ranges) {
        if (letter >= first && letter <= last && (toLower != 1 || (letter - first) % 2 == 0)) {
            return letter + toLower;
        }
    }
    return letter;
}

/// macOS writes č in a file's name as c and a mark. Returns 0 if the two make no letter here.
char32_t composed(char32_t letter, char32_t mark) {
    if (mark < U'\u0300') {
        return 0;
    }
    // The mark, and then each letter without it and with it.
    for (const std::u32string_view row :
         {U"\u0300aàeèiìoòuù", U"\u0301aácćeéiílĺnńoórŕsśuúyýzźгѓкќ", U"\u0302aâeêiîoôuû",
          U"\u0303aãnñoõ", U"\u0306aăgğий", U"\u0307zż", U"\u0308aäeëiïoöuüyÿеёії", U"\u030Aaåuů",
          U"\u030Boőuű", U"\u030Ccčdďeělľnňrřsštťzž", U"\u0326sștț", U"\u0327cçsştţ",
          U"\u0328aąeę"}) {
        if (const std::size_t at = row.find(letter);
            row[0] == mark && at < row.size() && at % 2 == 1) {
            return row[at + 1];
        }
    }
    return 0;
}

std::u32string comparable(std::string_view name) {
    std::u32string plain;
    while (!name.empty()) {
        const Character next = name.starts_with("%20") ? Character{' ', 3} : firstCharacter(name);
        if (const char32_t whole = plain.empty() ? 0 : composed(plain.back(), next.code)) {
            plain.back() = whole;
        } else {
            plain += next.isUtf8 ? lowerCase(next.code) : next.code;
        }
        name.remove_prefix(next.length);
    }
    return plain;
}

}  // namespace

fs::path FileFinder::entryLike(const fs::path& folder, std::string_view name) {
    std::error_code ignored;
    if (fs::exists(folder / name, ignored)) {
        return folder / name;
    }
    const auto [listing, isNew] = listings_.try_emplace(folder);
    if (isNew) {
        for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, ignored)) {
            listing->second.emplace(comparable(entry.path().filename().string()), entry.path());
        }
    }
    const auto found = listing->second.find(comparable(name));
    return found != listing->second.end() ? found->second : fs::path();
}

std::optional<fs::path> FileFinder::follow(fs::path place,
                                           std::span<const std::string_view> steps) {
    for (const std::string_view step : steps) {
        if (place = entryLike(place, step); place.empty()) {
            return std::nullopt;
        }
    }
    std::error_code ignored;
    return fs::is_regular_file(place, ignored) ? std::optional(place) : std::nullopt;
}

std::optional<fs::path> FileFinder::find(std::string name, const fs::path& folder) {
    constexpr std::size_t longestPath = 1024;
    if (name.size() > longestPath) {
        return std::nullopt;
    }
    std::ranges::replace(name, '\\', '/');
    std::erase(name, '"');
    std::vector<std::string_view> steps = splitAt(trim(name), '/');
    std::erase(steps, "");
    if (auto found = follow(name.starts_with('/') ? "/" : folder, steps)) {
        return found;
    }
    const std::array starts{folder, entryLike(folder, "textures"),
                            entryLike(folder / "..", "textures")};
    for (const fs::path& start : starts) {
        const bool isThere = &start == starts.data() || !start.empty();
        for (std::size_t count = steps.size(); isThere && count > 0; --count) {
            if (auto found = follow(start, std::span(steps).last(count))) {
                return found;
            }
        }
    }
    return std::nullopt;
}

std::optional<fs::path> findFile(std::string name, const fs::path& folder) {
    return FileFinder().find(std::move(name), folder);
}

}  // namespace irg
