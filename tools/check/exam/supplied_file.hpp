// A copy of a check's model or scene, for the program to do with as it likes.
#pragma once

#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "files/scratch_folder.hpp"
#include "system/file_watch.hpp"
#include "system/files.hpp"

namespace check {

class SuppliedFile {
public:
    /// The copy lies at `place`, or in a scratch folder if that is empty. A file that is at `place`
    /// is set aside, and comes back when this object goes. Throws Trouble if `place` will not do,
    /// and irg::FileError if the scratch folder will not.
    SuppliedFile(const std::filesystem::path& source, const std::filesystem::path& place);
    SuppliedFile(const SuppliedFile&) = delete;
    SuppliedFile& operator=(const SuppliedFile&) = delete;
    ~SuppliedFile();

    [[nodiscard]] std::string path() const { return path_.string(); }
    [[nodiscard]] bool wasOpened() const { return watch_->wasOpened(); }

private:
    void makeRoom();
    void tidy() const;
    void keepChanged() const;

    irg::ScratchFolder scratch_;
    std::string text_;
    std::filesystem::path path_;
    std::unique_lock<std::mutex> turn_;        ///< programs of a batch may share a place
    irg::OpenFile folderLock_;                 ///< and so may two runs of the checker
    std::filesystem::path aside_;              ///< empty if no file was there
    std::vector<std::filesystem::path> made_;  ///< new folders, the innermost first
    bool isPlaced_ = false;
    std::optional<irg::FileWatch> watch_;
};

}  // namespace check
