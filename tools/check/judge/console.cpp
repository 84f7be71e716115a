#include "console.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace check {
namespace {

Finding answered(Verdict verdict, std::string hint, Answer answer,
                 std::set<Symptom> symptoms = {}) {
    answer.verdict = verdict;
    return {.verdict = verdict,
            .hint = std::move(hint),
            .answer = std::move(answer),
            .symptoms = std::move(symptoms)};
}

/// The digits of a name, as in v1, t_2 or x[0], are no number.
std::vector<double> numbersIn(std::string_view printed, const char* decimalMark) {
    const std::string text = " " + irg::toLower(printed) + "   ";
    const auto isDigit = [&](std::size_t at) { return text[at] >= '0' && text[at] <= '9'; };
    const auto isLetter = [&](std::size_t at) { return text[at] >= 'a' && text[at] <= 'z'; };
    std::vector<double> numbers;
    for (std::size_t start = 1, end = 0; start < text.size(); start = end) {
        end = start + 1;
        if (!isDigit(start)) {
            continue;
        }
        const auto skip = [&](std::string_view sign) {
            if (text.compare(end, sign.size(), sign) == 0 && isDigit(end + sign.size())) {
                end = text.find_first_not_of("0123456789", end + sign.size());
            }
        };
        for (const char* sign : {"", decimalMark, "e-", "e+"}) {
            skip(sign);
        }
        const char before = text[start - 1];
        if (!isLetter(start - 1) && before != '_' &&
            !(before == '[' && text[end] == ']' && isLetter(start - 2))) {
            const double size = irg::parseNumber(text.substr(start, end - start)).value_or(0);
            numbers.push_back(before == '-' ? -size : size);
        }
    }
    return numbers;
}

/// Two decimals are enough.
bool isSameNumber(double first, double second) {
    return std::abs(first - second) < 0.006;
}

using Triple = std::array<double, 3>;

/// The numbers of each line that ends in "KEYWORD a b c". A prompt may stand before the keyword.
std::vector<Triple> statementsIn(std::string_view text, char keyword) {
    std::vector<Triple> found;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        const auto words = irg::splitWords(line);
        if (words.size() < 4 || !words[words.size() - 4].ends_with(keyword)) {
            continue;
        }
        std::vector<double> numbers;
        for (const std::string_view word : std::span(words).last(3)) {
            if (const auto number = irg::parseNumber(word.substr(0, word.find('/')))) {
                numbers.push_back(*number);
            }
        }
        if (numbers.size() == 3) {
            found.push_back({numbers[0], numbers[1], numbers[2]});
        }
    }
    return found;
}

bool isSamePoint(const Triple& first, const Triple& second) {
    return std::ranges::equal(first, second, isSameNumber);
}

/// A triangle is the same from whichever of its vertices it starts.
bool hasTriangle(const std::vector<Triple>& vertices, const std::vector<Triple>& faces,
                 std::array<Triple, 3> corners) {
    const auto isAt = [&](double index, const Triple& corner) {
        return index >= 1 && index <= static_cast<double>(vertices.size()) &&
               isSamePoint(vertices[static_cast<std::size_t>(index) - 1], corner);
    };
    for (int turn = 0; turn < 3; ++turn) {
        corners = {corners[1], corners[2], corners[0]};
        if (std::ranges::any_of(faces, [&](const Triple& face) {
                return std::ranges::equal(face, corners, isAt);
            })) {
            return true;
        }
    }
    return false;
}

std::string toString(const Triple& point) {
    return fmt::format("({:g}, {:g}, {:g})", point[0], point[1], point[2]);
}

struct Box {
    Triple centre{};
    Triple size{};
};

Box boxAround(const std::vector<Triple>& points) {
    Box box;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const auto [low, high] =
            std::ranges::minmax(points, {}, [&](const Triple& at) { return at.at(axis); });
        box.centre.at(axis) = std::round(500 * (low.at(axis) + high.at(axis))) / 1000 + 0.0;
        box.size.at(axis) = high.at(axis) - low.at(axis);
    }
    return box;
}

/// What can be measured of a body that has all its vertices.
std::string faultOfBox(const std::vector<Triple>& ours, const std::vector<Triple>& theirs) {
    const Box right = boxAround(ours);
    const Box seen = boxAround(theirs);
    std::string fault;
    if (!isSamePoint(seen.centre, right.centre)) {
        fault +=
            fmt::format(" The centre of the bounding box is off: it is at {}, and should be at {}.",
                        toString(seen.centre), toString(right.centre));
    }
    if (!isSamePoint(seen.size, right.size)) {
        fault += fmt::format(" The spans in x, y and z are {}, and should be {}.",
                             toString(seen.size), toString(right.size));
    }
    return theirs.size() == ours.size() ? fault : "";
}

/// Empty if there is none.
std::string faultOfModel(const Evidence& evidence) {
    const std::vector<Triple> ours = statementsIn(evidence.expected.output, 'v');
    const std::vector<Triple> theirs = statementsIn(evidence.actual.output, 'v');
    if (theirs.empty()) {
        return "No line of the form 'v x y z' is printed.";
    }
    for (std::size_t i = 0; i < ours.size(); ++i) {
        if (std::ranges::none_of(theirs,
                                 [&](const Triple& at) { return isSamePoint(at, ours[i]); })) {
            return fmt::format("Vertex {} should be {}, and is {}.{}", i + 1, toString(ours[i]),
                               i < theirs.size() ? toString(theirs[i]) : "missing",
                               faultOfBox(ours, theirs));
        }
    }
    const std::vector<Triple> faces = statementsIn(evidence.actual.output, 'f');
    const bool namesVertex0 = std::ranges::any_of(
        faces, [](const Triple& face) { return std::ranges::count(face, 0) > 0; });
    for (const Triple& face : statementsIn(evidence.expected.output, 'f')) {
        const auto corner = [&](int i) {
            return ours.at(static_cast<std::size_t>(face.at(i)) - 1);
        };
        if (!hasTriangle(theirs, faces, {corner(0), corner(1), corner(2)})) {
            return fmt::format("The vertices are right, but the face {} is missing.{}",
                               toString(face), namesVertex0 ? " OBJ counts vertices from 1." : "");
        }
    }
    return "";
}

}  // namespace

Finding comparePlace(Place expected, std::string_view output) {
    const auto nameOf = [](Place place) {
        constexpr std::array names{"inside", "on the boundary", "outside"};
        return names.at(static_cast<std::size_t>(place));
    };
    const std::optional<Place> said = placeNamedIn(output);
    const Answer answer{nameOf(expected), std::string(output), said.has_value()};
    if (lastLineOf(output).empty()) {
        return answered(Verdict::Fail, "Nothing is printed.", answer, {Symptom::Silent});
    }
    if (!said) {
        return answered(Verdict::Look, "The answer's wording is not one that we know.", answer);
    }
    if (said != expected) {
        constexpr std::array symptoms{Symptom::SaidInside, Symptom::SaidBoundary,
                                      Symptom::SaidOutside};
        return answered(
            Verdict::Fail,
            fmt::format("A point that is {} is said to be {}.", nameOf(expected), nameOf(*said)),
            answer, {symptoms.at(static_cast<std::size_t>(*said))});
    }
    return answered(Verdict::Pass, "", answer);
}

Finding requireMessage(const Evidence& evidence) {
    const Answer answer{"a message", evidence.actual.output};
    return lastLineOf(answer.printed).empty()
               ? answered(Verdict::Fail, "No message is printed.", answer, {Symptom::Silent})
               : answered(Verdict::Pass, "", answer);
}

Finding compareModel(const Evidence& evidence) {
    const std::string fault = faultOfModel(evidence);
    return answered(fault.empty() ? Verdict::Pass : Verdict::Fail, fault,
                    {evidence.expected.output, evidence.actual.output});
}

Finding compareNumbers(const Evidence& evidence) {
    const std::vector<double> wanted = numbersIn(evidence.expected.output, ".");
    const std::string& output = evidence.actual.output;
    for (const char* decimalMark : {".", ","}) {
        const std::vector<double> printed = numbersIn(output, decimalMark);
        const auto found =
            std::search(printed.begin(), printed.end(), wanted.begin(), wanted.end(), isSameNumber);
        if (found != printed.end()) {
            return answered(
                Verdict::Pass, "",
                {evidence.expected.output,
                 fmt::format("{:g}", fmt::join(found, found + std::ssize(wanted), " "))});
        }
    }
    // Fewer numbers than a point has may be a prompt's, and those of an error are line numbers.
    const bool isAnswer =
        errorLineOf(output).empty() &&
        (numbersIn(output, ".").size() >= 3 || wordsIn(output).find(" nan ") != std::string::npos);
    return answered(Verdict::Fail, fmt::format("{} is not printed.", evidence.expected.output),
                    {evidence.expected.output, output, isAnswer});
}

Finding requireExit(const Evidence& evidence) {
    const std::optional<int> status = evidence.actual.status;
    const Answer answer{"the program ends", evidence.actual.output};
    if (!status) {
        return answered(Verdict::Fail, "The program goes on running.", answer);
    }
    if (*status != 0) {
        return answered(errorLineOf(answer.printed).empty() ? Verdict::Look : Verdict::Fail,
                        fmt::format("It ends with status {}, as after an error.", *status), answer);
    }
    return answered(Verdict::Pass, "", answer);
}

}  // namespace check
