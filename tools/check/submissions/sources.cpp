#include "sources.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "files/file_bytes.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

bool isInName(char sign) {
    return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z') ||
           (sign >= '0' && sign <= '9') || sign == '_' || static_cast<unsigned char>(sign) > 127;
}

/// The length of the comment or string with which the text starts; 0 if there is none.
std::size_t asideLength(std::string_view text, Language language) {
    const auto through = [&](std::string_view end) {
        return std::min(text.find(end, 1), text.size() - end.size()) + end.size();
    };
    if (text.starts_with(language == Language::Python ? "#" : "//")) {
        return through("\n");
    }
    if (text.starts_with("/*")) {
        return through("*/");
    }
    if (text[0] != '"' && text[0] != '\'') {
        return 0;
    }
    std::size_t end = 1;
    while (end < text.size() && text[end] != text[0] && text[end] != '\n') {
        end += text[end] == '\\' ? 2 : 1;
    }
    return std::min(end + 1, text.size());
}

/// Of the files that pass the test, the one whose folder has most in common with that of `from`.
template <class Test>
const Source* nearest(const Sources& all, const Source& from, Test test) {
    const auto nearness = [&](const Source& to) {
        const fs::path way = to.path.parent_path().lexically_relative(from.path.parent_path());
        return std::pair(-std::ranges::count(way, ".."), -std::ssize(to.path.native()));
    };
    const Source* best = nullptr;
    for (const Source& source : all) {
        if (test(source) && (best == nullptr || nearness(source) > nearness(*best))) {
            best = &source;
        }
    }
    return best;
}

/// In Java and Python a file is named after what it defines.
std::vector<const Source*> namedBy(const Sources& all, const Source& from) {
    std::vector<const Source*> named;
    if (from.isNative()) {
        for (const std::string_view line : irg::splitAt(from.text, '\n')) {
            named.push_back(resolve(all, from, includedBy(line)));
        }
        if (from.language == Language::Header) {
            named.push_back(nearest(all, from, [&](const Source& other) {
                return other.language < Language::Header && other.path.stem() == from.path.stem() &&
                       !other.hasMain();
            }));
        }
        return named;
    }
    const std::vector<std::string_view> tokens = from.tokens();
    const std::set<std::string_view> names(tokens.begin(), tokens.end());
    for (const Source& source : all) {
        if (names.contains(source.path.stem().native())) {
            named.push_back(nearest(all, from, [&](const Source& other) {
                return other.language == from.language && other.path.stem() == source.path.stem();
            }));
        }
    }
    return named;
}

}  // namespace

std::optional<Language> languageOf(const fs::path& file) {
    using enum Language;
    static const std::map<std::string, Language> languages{
        {".cpp", Cpp},    {".cc", Cpp},     {".cxx", Cpp},   {".c", C},
        {".h", Header},   {".hpp", Header}, {".hh", Header}, {".inl", Header},
        {".tpp", Header}, {".java", Java},  {".py", Python}};
    const auto found = languages.find(irg::toLower(file.extension().string()));
    return found == languages.end() ? std::nullopt : std::optional(found->second);
}

bool Source::isForeign() const {
    static const auto libraries = irg::splitWords(
        "gl glm glad glfw glew glut freeglut khr assimp eigen stb imgui googletest external extern "
        "third_party vendor _deps");
    return std::ranges::any_of(path.parent_path(), [](const fs::path& part) {
        const std::string name = irg::toLower(part.string());
        const std::size_t version = name.find('-');  // glm-0.9.9, glm-master
        const bool isRelease =
            name.ends_with("-master") || name.find('.', version) != std::string::npos;
        return std::ranges::count(libraries, isRelease ? name.substr(0, version) : name) > 0;
    });
}

std::vector<std::string_view> Source::tokens() const {
    std::vector<std::string_view> found;
    for (std::string_view rest = text; !rest.empty();) {
        std::size_t length = asideLength(rest, language);
        if (length == 0) {
            length =
                std::max<std::size_t>(std::ranges::find_if_not(rest, isInName) - rest.begin(), 1);
            if (static_cast<unsigned char>(rest[0]) > ' ') {
                found.push_back(rest.substr(0, length));
            }
        }
        rest.remove_prefix(length);
    }
    return found;
}

bool Source::hasMain() const {
    if (language == Language::Header || language == Language::Python) {
        return language == Language::Python && text.find("__main__") != std::string::npos;
    }
    const std::vector<std::string_view> all = tokens();
    for (std::size_t i = 1; i + 1 < all.size(); ++i) {
        if ((all[i] == "main" || all[i] == "_tmain") && all[i + 1] == "(" && all[i - 1] != "." &&
            all[i - 1] != ":") {
            return true;
        }
    }
    return false;
}

Sources sourcesIn(const fs::path& folder) {
    Sources all;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        const std::optional<Language> language = languageOf(entry.path());
        if (language && entry.is_regular_file()) {
            const std::string bytes(irg::readFileBytes(entry.path()).bytes);
            Source& source =
                all.emplace_back(Source{entry.path().lexically_relative(folder), *language, bytes});
            try {
                source.text = irg::TextFile(source.path, bytes).text();
            } catch (const irg::InputError&) {  // the compiler will say what is wrong with it
            }
            source.isRecoded = source.text != bytes;
        }
    }
    std::ranges::sort(all, {}, &Source::path);
    return all;
}

std::string_view includedBy(std::string_view line) {
    line = irg::trim(line);
    if (!line.starts_with('#') || !irg::trim(line.substr(1)).starts_with("include")) {
        return {};
    }
    const std::size_t start = line.find_first_of("<\"") + 1;
    return start == 0 ? "" : line.substr(start, line.find_first_of(">\"", start) - start);
}

const Source* resolve(const Sources& all, const Source& from, std::string_view included) {
    if (included.empty()) {
        return nullptr;
    }
    std::string name = irg::toLower(included);
    std::ranges::replace(name, '\\', '/');
    const std::string beside =
        irg::toLower(("/" / from.path.parent_path() / name).lexically_normal().string());
    const auto pathOf = [](const Source& source) {
        return "/" + irg::toLower(source.path.native());
    };
    const Source* const found =
        nearest(all, from, [&](const Source& to) { return pathOf(to) == beside; });
    const std::string ending = ("/" / fs::path(name)).lexically_normal();
    return found != nullptr
               ? found
               : nearest(all, from, [&](const Source& to) { return pathOf(to).ends_with(ending); });
}

std::vector<const Source*> partsOf(const Sources& all, const Source& main) {
    std::vector<const Source*> parts{&main};
    for (std::size_t next = 0; next < parts.size(); ++next) {
        if (next > 0 && parts[next]->isForeign()) {
            continue;
        }
        for (const Source* named : namedBy(all, *parts[next])) {
            if (named != nullptr && std::ranges::count(parts, named) == 0) {
                parts.push_back(named);
            }
        }
    }
    return parts;
}

bool liesIn(const fs::path& file, const fs::path& folder) {
    return std::ranges::mismatch(folder, file).in1 == folder.end();
}

}  // namespace check
