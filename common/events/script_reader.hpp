// Reads the language of --do and --script, which docs/command-line.md describes.
#pragma once

#include <cstddef>

#include "text/text_file.hpp"

#include "event.hpp"

namespace irg {

inline constexpr std::size_t mostScriptEvents = 2'000'000;

/// Throws InputError.
Script readScript(const TextFile& file);

/// Appends what one line says: any number of statements, separated by `;`. Throws InputError.
void readScriptLine(const Line& line, Script& script);

}  // namespace irg
