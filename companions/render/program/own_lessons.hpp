// A folder whose files take the place of those in shaders/lessons, and are read again when saved.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace irg::render {

class OwnLessons {
public:
    OwnLessons() = default;
    /// Throws FileError if the folder has none of the files.
    explicit OwnLessons(std::filesystem::path folder);

    /// Reads the files. Returns whether one has changed.
    bool poll();
    /// Needs OpenGL. Gives each changed file that compiles to the shaders that are built from now
    /// on, and returns whether there was one. For another file, the last good text stays.
    bool adopt();
    /// The errors, and the tasks that are blank.
    [[nodiscard]] std::string report() const;

private:
    struct File {
        std::string text;
        std::string error;
        bool isNew = true;
    };

    std::filesystem::path folder_;
    std::map<std::string, File> files_;  ///< by name
};

}  // namespace irg::render
