// How irg_learn and a program with the student's code in it talk to each other.
#pragma once

#include <cstddef>
#include <string_view>

namespace learn::protocol {

// These marks tell our own words from what the student's code prints.
inline constexpr std::string_view input = "\x1c";
inline constexpr std::string_view inputEnd = "\x1e";
inline constexpr std::string_view verdict = "\x1d";
inline constexpr std::string_view shot = "\x1f";  ///< a picture is taken, or the input was all read
inline constexpr std::string_view marks = "\x1c\x1d\x1e\x1f";

inline constexpr std::string_view passed = "passed";

/// While it is judged: how much processor time the program may use.
inline constexpr const char* secondsVariable = "IRG_LEARN_SECONDS";
/// Under `run`: the irg_learn that explains a crash, when it is started with this option, the
/// program and its last words.
inline constexpr const char* heirVariable = "IRG_LEARN_HEIR";
inline constexpr const char* heirOption = "--last-words";
/// For the scripted GLUT: a folder with the file `events`, which gets a picture for each shot.
inline constexpr const char* stageVariable = "IRG_LEARN_STAGE";

/// Past this, C++'s streams print no more, which makes them quick.
inline constexpr std::size_t mostPrinted = std::size_t{1} << 20;

}  // namespace learn::protocol
