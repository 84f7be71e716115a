// The running program's own file.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace irg {

std::filesystem::path thisProgram();

/// Starts it once more, with these arguments, and leaves that copy to itself. Throws FileError.
void startAnotherCopy(std::vector<std::string> arguments);

}  // namespace irg
