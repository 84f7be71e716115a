// Reads the file of section 11.2.2, which docs/formats/ifs.md describes.
#pragma once

#include "text/text_file.hpp"

#include "system.hpp"

namespace lab11::ifs {

/// Throws InputError, also for a system that diverges.
System readSystem(const irg::TextFile& file);

}  // namespace lab11::ifs
