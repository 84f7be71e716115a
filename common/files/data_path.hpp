// Where the shipped data is: in ../share/irg-labs, seen from the running program.
#pragma once

#include <filesystem>

namespace irg {

/// dataPath("models/cube.obj")
std::filesystem::path dataPath(const std::filesystem::path& name);

/// The user's file if there is one; otherwise the shipped file of that name in the data folder
/// `folder`, so that `teddy.obj` works from anywhere. If neither exists, the user's path.
std::filesystem::path ownOrShipped(const std::filesystem::path& file,
                                   const std::filesystem::path& folder);

}  // namespace irg
