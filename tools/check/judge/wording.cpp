#include "wording.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "text/words.hpp"

namespace check {
namespace {

/// Phrases are parted by |, and a * stands for any ending.
constexpr std::string_view insideWords =
    "inside|within|interior|unut*|u poligon*|u tijel*|u objekt*|u model*|in the polygon|in polygon|"
    "in the body|in the object";
constexpr std::string_view outsideWords = "outside|exterior|izvan|van|vani|out of the";
/// It is "on" one of these. "Outside the boundary" and "ispod brida" say something else.
constexpr std::string_view boundaries =
    "edge*|surface|boundary|border|perimeter|face|side|vertex|polygon|body|object|obod*|brid*|rub*|"
    "oplo*|granic*|povr*|ploh*|stranic*|vrh*|linij*|poligon*|tijel*|objekt*|model*";
constexpr std::string_view bareBoundaries =
    "edge|surface|boundary|border|perimeter|obod|brid|rub|granica";
constexpr std::string_view owners = "of|poligona|tijela|objekta|modela";
constexpr std::string_view negations = "no|not|isn|false|ne|nije|niti|ni";

/// `words` comes from wordsIn. The phrase must follow `lead` at once.
bool mentions(std::string_view words, std::string_view phrases, std::string_view lead = " ") {
    return std::ranges::any_of(irg::splitAt(phrases, '|'), [&](std::string_view phrase) {
        std::string wanted = std::string(lead).append(phrase);
        if (wanted.ends_with('*')) {
            wanted.pop_back();
        } else {
            wanted += ' ';
        }
        return words.find(wanted) != std::string_view::npos;
    });
}

std::set<Place> placesIn(std::string_view words) {
    std::set<Place> places;
    if (mentions(words, insideWords)) {
        places.insert(Place::Inside);
    }
    if (mentions(words, outsideWords)) {
        places.insert(Place::Outside);
    }
    for (const char* lead : {" na ", " on ", " on the ", " on a ", " on an ", " on its "}) {
        if (mentions(words, boundaries, lead)) {
            places.insert(Place::Boundary);
        }
    }
    for (const char* lead : {" at ", " at the ", " at an "}) {
        if (mentions(words, bareBoundaries, lead)) {
            places.insert(Place::Boundary);
        }
    }
    return places;
}

/// "(3, 4): edge", "rub poligona", "edge of the polygon", "polygon edge"
bool namesBoundary(const std::string& words) {
    return std::ranges::any_of(irg::splitAt(bareBoundaries, '|'), [&](std::string_view name) {
        const std::string word = std::string(" ").append(name).append(" ");
        return words.ends_with(word) || mentions(words, owners, word);
    });
}

/// Stack traces and quoted source are indented, and what Mesa and JOGL print at each start or end
/// does no harm.
bool isNoise(std::string_view line) {
    constexpr std::string_view harmless =
        "libgl|libegl|mesa|warning|appcontext*|caught handled|x util|picked up|"
        "info nativewindow|info xinitthreads";
    return line.find_first_of(" \t") == 0 || line.starts_with("Caused[") ||
           line.starts_with("Bug 1004") || mentions(wordsIn(line), harmless);
}

}  // namespace

std::string wordsIn(std::string_view text) {
    std::string words = " ";
    for (const char character : irg::toLower(text) + " ") {
        const bool isLetter = character >= 'a' && character <= 'z';
        if (isLetter || words.back() != ' ') {
            words += isLetter ? character : ' ';
        }
    }
    return words;
}

std::optional<Place> placeNamedIn(std::string_view text) {
    std::set<Place> affirmed;
    std::set<Place> denied;
    bool isBoundaryNamed = false;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        const std::string words = wordsIn(line);
        const bool isLegend = placesIn(words).size() == 3 && !mentions(words, negations);
        if (isLegend || irg::trim(line).ends_with('?') || words.size() == 1) {
            continue;
        }
        for (const std::string_view part : irg::splitAt(line, ',')) {
            const std::string clause = wordsIn(part);
            (mentions(clause, negations) ? denied : affirmed).merge(placesIn(clause));
        }
        isBoundaryNamed |= namesBoundary(words) && !mentions(words, negations);
    }
    if (affirmed.size() == 1 && !denied.contains(*affirmed.begin())) {
        return *affirmed.begin();
    }
    if (affirmed.empty() && isBoundaryNamed) {
        return Place::Boundary;
    }
    if (affirmed.empty() && denied == std::set{Place::Inside}) {
        return Place::Outside;
    }
    return std::nullopt;
}

std::string_view errorLineOf(std::string_view text) {
    constexpr std::string_view complaints =
        "cannot|can t|could not|couldn t|unable|fail*|not found|no such|denied|invalid|usage|gre "
        "ka|"
        "gresk*|pogre*|ne mogu|ne mo e|ne moze|nije mogu*|ne postoji|neuspje*";
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        const std::string words = wordsIn(line);
        if (!isNoise(line) &&
            (mentions(words, "error|exception", "") || mentions(words, complaints))) {
            return irg::trim(line);
        }
    }
    return {};
}

std::string_view lastWordsOf(std::string_view text) {
    std::string_view last;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        last = irg::trim(line).empty() || isNoise(line) ? last : irg::trim(line);
    }
    return last;
}

bool missesFile(std::string_view text, std::string_view extension) {
    constexpr std::string_view misses =
        "open*|read*|load*|found|no such|nosuchfile*|filenotfound*|otvor*|postoji|nema|prona*";
    return std::ranges::any_of(irg::splitAt(text, '\n'), [&](std::string_view line) {
        const std::string words = wordsIn(line);
        return line.find(extension) != std::string_view::npos && !errorLineOf(line).empty() &&
               !mentions(words, "usage") && mentions(words, misses);
    });
}

std::string_view lastLineOf(std::string_view text) {
    std::string_view last;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        last = irg::trim(line).empty() ? last : irg::trim(line);
    }
    return last;
}

std::string withoutLinesOf(std::string_view prompts, std::string_view text) {
    std::set<std::string_view> known{""};
    for (const std::string_view line : irg::splitAt(prompts, '\n')) {
        known.insert(irg::trim(line));
    }
    std::string rest;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        if (!known.contains(irg::trim(line))) {
            rest.append(rest.empty() ? "" : "\n").append(line);
        }
    }
    return rest;
}

}  // namespace check
