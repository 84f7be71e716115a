#include "unpacking.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <fstream>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "files/file_error.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

/// Litter is not kept, but it takes time to pass over.
constexpr int litterFactor = 20;

[[noreturn]] void refuse(const std::string& reason) {
    throw Obstacle(fmt::format("The submission is refused: {}.", reason));
}

bool leaves(const fs::path& path) {
    const fs::path normal = path.lexically_normal();
    return path.is_absolute() || (!normal.empty() && *normal.begin() == "..");
}

class Copy {
public:
    /// Fills the buffer, and returns how many bytes that took; 0 at the end.
    using Reader = std::function<std::size_t(std::span<char>)>;

    Copy(fs::path target, const Quota& quota) : target_(std::move(target)), quota_(quota) {}

    /// Whether the entry is to be copied.
    bool admits(const fs::path& name, std::uintmax_t size) {
        if (leaves(name)) {
            refuse(fmt::format("the path {} leaves its folder", irg::inQuotes(name.string())));
        }
        const bool isWanted = quota_.takesLitter || !isLitter(name);
        files_ += isWanted ? 1 : 0;
        litter_ += isWanted ? 0 : std::min(size, 2 * litterFactor * quota_.bytes);
        if (files_ > quota_.files || ++entries_ > litterFactor * quota_.files) {
            refuse(fmt::format("it has more than {} files", quota_.files));
        }
        requireRoom(isWanted ? size : 0);
        return isWanted;
    }

    void addFolder(const fs::path& name) const {
        std::error_code error;
        fs::create_directories(target_ / name, error);
        require(name, error);
    }

    void addFile(const fs::path& name, bool isProgram, const Reader& read) {
        addFolder(name.parent_path());
        std::ofstream file(target_ / name, std::ios::binary);
        std::vector<char> block(1 << 16);
        for (std::size_t count = 0; file && (count = read(block)) > 0; bytes_ += count) {
            requireRoom(count);  // the stated size may be a lie
            file.write(block.data(), static_cast<std::streamsize>(count));
        }
        if (!file.flush()) {
            require(name, {errno, std::generic_category()});
        }
        if (isProgram) {
            fs::permissions(target_ / name, fs::perms::owner_exec, fs::perm_options::add);
        }
    }

    void addFile(const fs::path& name, const fs::path& original) {
        std::ifstream file(original, std::ios::binary);
        if (!file) {
            refuse(fmt::format("{} cannot be read", irg::inQuotes(name.string())));
        }
        const bool isProgram =
            (fs::status(original).permissions() & fs::perms::owner_exec) != fs::perms::none;
        addFile(name, isProgram, [&](std::span<char> block) {
            return static_cast<std::size_t>(file.read(block.data(), std::ssize(block)).gcount());
        });
    }

    /// `goal` starts where `name` does.
    void addLink(const fs::path& name, const fs::path& goal) {
        if (leaves(goal)) {
            refuse(fmt::format("the link {} leaves its folder", irg::inQuotes(name.string())));
        }
        links_[name.lexically_normal()] = goal.lexically_normal();
    }

    /// A link to a file becomes a copy of it.
    void finish() {
        for (const auto& [name, goal] : links_) {
            if (std::error_code error; name != goal && fs::is_regular_file(target_ / goal, error)) {
                addFile(name, target_ / goal);
            }
        }
    }

private:
    void requireRoom(std::uintmax_t more) const {
        if (more > quota_.bytes - bytes_ || litter_ > litterFactor * quota_.bytes) {
            refuse(fmt::format("it has more than {} MB", quota_.bytes >> 20));
        }
    }

    void require(const fs::path& name, std::error_code error) const {
        using enum std::errc;
        if (error == not_a_directory || error == is_a_directory || error == file_exists ||
            error == filename_too_long) {
            refuse(fmt::format("{} cannot be unpacked: {}", irg::inQuotes(name.string()),
                               error.message()));
        }
        if (error) {
            throw irg::FileError(target_ / name, "cannot write the file: " + error.message());
        }
    }

    fs::path target_;
    Quota quota_;
    std::uintmax_t bytes_ = 0;
    std::uintmax_t litter_ = 0;
    std::size_t files_ = 0;
    std::size_t entries_ = 0;
    std::map<fs::path, fs::path> links_;
};

void copyFolder(const fs::path& source, Copy& copy) {
    std::error_code error;
    for (fs::recursive_directory_iterator entry(source, error), end; !error && entry != end;
         entry.increment(error)) {
        const fs::path name = entry->path().lexically_relative(source);
        if (!copy.admits(name, 0)) {
            entry.disable_recursion_pending();
        } else if (entry->is_symlink()) {
            copy.addLink(name, name.parent_path() / fs::read_symlink(*entry));
        } else if (entry->is_directory()) {
            copy.addFolder(name);
        } else if (entry->is_regular_file()) {
            copy.addFile(name, entry->path());
        }
    }
    if (error) {
        refuse("its folder cannot be read: " + error.message());
    }
}

class Archive {
public:
    /// `charset` is that of the names for which a zip file states none.
    Archive(const fs::path& file, const char* charset) : name_(file.filename()) {
        static std::once_flag once;  // libarchive gives names in the locale's encoding
        std::call_once(once, [] { std::setlocale(LC_CTYPE, "C.UTF-8"); });
        for (const auto support :
             {archive_read_support_format_zip, archive_read_support_format_tar,
              archive_read_support_format_7zip, archive_read_support_format_rar,
              archive_read_support_format_rar5, archive_read_support_filter_gzip,
              archive_read_support_filter_bzip2, archive_read_support_filter_xz}) {
            support(handle_.get());
        }
        archive_read_set_format_option(handle_.get(), "zip", "hdrcharset", charset);
        require(archive_read_open_filename(handle_.get(), file.c_str(), 1 << 16) == ARCHIVE_OK);
    }

    /// Null at the end.
    archive_entry* next() {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(handle_.get(), &entry);
        require(status >= ARCHIVE_WARN);
        return status == ARCHIVE_EOF ? nullptr : entry;
    }

    std::size_t read(std::span<char> block) {
        const la_ssize_t count = archive_read_data(handle_.get(), block.data(), block.size());
        require(count >= 0);
        return static_cast<std::size_t>(count);
    }

private:
    void require(bool isRead) const {
        if (!isRead) {
            const char* const reason = archive_error_string(handle_.get());
            refuse(fmt::format("{} cannot be read: {}", irg::inQuotes(name_),
                               irg::trim(reason != nullptr ? reason : "it is damaged")));
        }
    }

    std::string name_;
    std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
};

/// False at the first name that is not in this charset.
bool copyArchive(const fs::path& source, const char* charset, Copy copy) {
    Archive archive(source, charset);
    while (archive_entry* const entry = archive.next()) {
        const char* const given = archive_entry_pathname(entry);
        if (given == nullptr) {
            return false;
        }
        std::string text = given;
        std::ranges::replace(text, '\\', '/');
        const fs::path name = fs::path(text).lexically_normal();
        if (!copy.admits(name, static_cast<std::uintmax_t>(archive_entry_size(entry)))) {
            continue;
        }
        if (const char* const goal = archive_entry_symlink(entry)) {
            copy.addLink(name, name.parent_path() / goal);
        } else if (const char* const twin = archive_entry_hardlink(entry)) {
            copy.addLink(name, twin);
        } else if (archive_entry_filetype(entry) == AE_IFDIR || !name.has_filename()) {
            copy.addFolder(name);
        } else if (archive_entry_filetype(entry) == AE_IFREG) {
            copy.addFile(name, (archive_entry_perm(entry) & 0100) != 0,
                         [&](std::span<char> block) { return archive.read(block); });
        }
    }
    copy.finish();
    return true;
}

}  // namespace

std::string archiveStem(const std::string& name) {
    for (const std::string_view ending :
         {".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tar.xz", ".7z", ".rar"}) {
        if (irg::toLower(name).ends_with(ending)) {
            return name.substr(0, name.size() - ending.size());
        }
    }
    return "";
}

bool isLitter(const fs::path& path) {
    static const auto names = irg::splitWords(
        "__macosx .ds_store thumbs.db desktop.ini .git .svn .vs .vscode .idea .settings .metadata "
        ".gradle .cache .irg .venv venv site-packages __pycache__ cmakefiles cmakecache.txt ipch");
    static const auto endings = irg::splitWords(
        "~ .swp .bak .o .class .pyc .exe .dll .pdb .ilk .pch .sdf .suo .tlog .dsym");
    return std::ranges::any_of(path, [](const fs::path& part) {
        const std::string name = irg::toLower(part.string());
        return name.starts_with("._") || name.starts_with(".#") ||
               name.starts_with("cmake-build-") || std::ranges::count(names, name) > 0 ||
               std::ranges::any_of(endings,
                                   [&](std::string_view end) { return name.ends_with(end); });
    });
}

void unpack(const fs::path& source, const fs::path& target, const Quota& quota) {
    Copy copy(target, quota);
    copy.addFolder("");
    if (fs::is_directory(source)) {
        copyFolder(source, copy);
        copy.finish();
    } else if (archiveStem(source.filename()).empty()) {
        copy.addFile(source.filename(), source);
    } else if (!copyArchive(source, "UTF-8", copy) &&
               !copyArchive(source, "CP852", copy)) {  // as Windows writes them in Croatia
        refuse("the names of its files cannot be read");
    }
}

}  // namespace check
