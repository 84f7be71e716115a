// Writes what a run has found: the table, the pages, and new rows of the marks.
#pragma once

#include <vector>

#include "report/results.hpp"

#include "options.hpp"

namespace check {

/// Before any work is done. Throws irg::InputError if the marks cannot be read.
void requireMarks(const Request& request);

/// Throws irg::FileError, and irg::InputError for the marks.
void writeOutputs(const Request& request, std::vector<Sheet> sheets);

}  // namespace check
