#include "supplied_file.hpp"

#include <fmt/format.h>

#include <map>

#include "files/file_bytes.hpp"
#include "files/whole_file.hpp"
#include "text/text_file.hpp"

#include "trouble.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

std::mutex& mutexFor(const fs::path& path) {
    static std::mutex guard;
    static std::map<fs::path, std::mutex> mutexes;
    const std::lock_guard lock(guard);
    return mutexes[path];
}

bool isThere(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(fs::symlink_status(path, ignored));
}

/// Nothing if it cannot be read.
std::optional<std::string> bytesOf(const fs::path& path) {
    try {
        return fs::is_regular_file(path)
                   ? std::optional(std::string(irg::readFileBytes(path).bytes))
                   : std::nullopt;
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

}  // namespace

SuppliedFile::SuppliedFile(const fs::path& source, const fs::path& place)
    : text_(irg::TextFile::read(source).text()),
      path_(place.empty() ? scratch_.path() / source.filename()
                          : fs::absolute(place).lexically_normal()) {
    scratch_.write(source.filename().string(), text_);  // a full disk is no fault of the program's
    try {
        if (!place.empty()) {
            turn_ = std::unique_lock(
                mutexFor(fs::weakly_canonical(path_.parent_path()) / path_.filename()));
            makeRoom();
            irg::writeWholeFile(path_, {text_});
            isPlaced_ = true;
        }
    } catch (const std::runtime_error& error) {
        tidy();
        throw Trouble(
            fmt::format("The check's file cannot be put where --file says: {}.", error.what()),
            Verdict::NotChecked);
    }
    watch_.emplace(path_);
}

SuppliedFile::~SuppliedFile() {
    tidy();
}

void SuppliedFile::makeRoom() {
    const fs::path folder = path_.parent_path();
    do {  // the run that we wait for may have made the folder, and then removes it
        made_.clear();
        for (fs::path missing = folder; !isThere(missing); missing = missing.parent_path()) {
            made_.push_back(missing);
        }
        fs::create_directories(folder);
        folderLock_ = irg::openFile(folder, "r");
        if (folderLock_) {
            irg::lockFile(folderLock_.get());
        }
    } while (!isThere(folder));
    const fs::path aside = path_.string() + ".set-aside";
    if (isThere(aside)) {
        throw std::runtime_error(aside.string() +
                                 " is left from a run that was killed; give it its old name again");
    }
    if (isThere(path_)) {
        if (!fs::is_regular_file(path_)) {
            throw std::runtime_error(path_.string() + " is not a file");
        }
        fs::rename(path_, aside);
        aside_ = aside;
    }
}

/// An editor may have saved it, or the program. We cannot tell which, so both files are kept.
void SuppliedFile::keepChanged() const {
    const auto bytes = bytesOf(path_);
    std::error_code error;
    for (int number = 1;; ++number) {
        const fs::path kept = fmt::format("{}.saved-meanwhile{}", path_.string(),
                                          number > 1 ? fmt::format("-{}", number) : "");
        if (!isThere(kept) || (bytes && bytesOf(kept) == bytes)) {
            fs::rename(path_, kept, error);
            fmt::print(stderr, "{} was changed during a check. That version is now {}\n",
                       path_.string(), (error ? path_ : kept).string());
            return;
        }
    }
}

void SuppliedFile::tidy() const {
    std::error_code ignored;
    const bool hasOriginal = !aside_.empty() && isThere(aside_);
    if (isPlaced_ && bytesOf(path_) == text_) {
        fs::remove(path_, ignored);
    } else if (hasOriginal && isThere(path_)) {
        keepChanged();
    }
    if (hasOriginal && !isThere(path_)) {
        fs::rename(aside_, path_, ignored);
    }
    for (const fs::path& folder : made_) {
        fs::remove(folder, ignored);  // one that the program has written to stays
    }
}

}  // namespace check
