// Reads the OBJ files that chapter 5 of the manual describes: `v` lines, then `f` lines. This
// is lab 5's lesson, and labs 6, 7 and 9 read their bodies with it.
#pragma once

#include "text/text_file.hpp"

#include "object_model.hpp"

namespace lab05 {

/// `v x y z` adds a vertex, and `f i j k` a triangle of earlier vertices, counted from 1. Other
/// lines are skipped. The planes are computed. Throws irg::InputError for a bad `v` or `f` line,
/// and for a file with no faces.
irg::ObjectModel readPlainObj(const irg::TextFile& file);

}  // namespace lab05
