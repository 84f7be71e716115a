// irg_import MODEL RESULT: reads a model with Assimp, for asset/guarded_import.cpp. With status 0,
// RESULT is the packed model; with status 1 it is the reason why there is none.

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <set>
#include <stdexcept>
#include <thread>

#include "cli/command_line.hpp"
#include "cli/guarded_main.hpp"
#include "files/whole_file.hpp"
#include "mesh/file_search.hpp"
#include "system/memory.hpp"
#include "text/words.hpp"

#include "assimp_scene.hpp"

namespace {

namespace fs = std::filesystem;
using namespace irg;

/// Finds files as leniently as our own readers do. Each one earns more time and memory.
class Files final : public Assimp::IOSystem {
public:
    explicit Files(fs::path folder) : folder_(std::move(folder)) {}

    bool Exists(const char* name) const override { return finder_.find(name, folder_).has_value(); }

    Assimp::IOStream* Open(const char* name, const char* mode) override {
        const auto file = finder_.find(name, folder_);
        if (!file) {
            missing_ = fs::path(name).filename().string();
            return nullptr;
        }
        if (opened_.insert(*file).second) {
            const std::size_t size = fs::file_size(*file);
            bytes_ += size;
            limitMemory((std::size_t{1} << 30) +
                        200 * bytes_);  // Assimp allocates what a file claims
            std::cout << std::string(size >> 20, '.') << std::flush;
        }
        return disk_.Open(file->string().c_str(), mode);
    }

    void Close(Assimp::IOStream* file) override { disk_.Close(file); }
    [[nodiscard]] char getOsSeparator() const override { return disk_.getOsSeparator(); }

    [[nodiscard]] const std::string& missing() const { return missing_; }

private:
    Assimp::DefaultIOSystem disk_;
    fs::path folder_;
    mutable FileFinder finder_;
    std::set<fs::path> opened_;
    std::size_t bytes_ = 0;
    std::string missing_;
};

constexpr std::string_view tooMuch = "it claims more data than a file of its size can hold";

/// Assimp has no codes for its errors, only sentences.
std::string causeOf(std::string_view error, const std::string& missing) {
    struct Cause {
        std::string_view signs;
        std::string_view words;
    };
    static constexpr std::array<Cause, 7> causes{{
        {"no suitable reader",
         "its format is unknown, or its start is damaged; expected one such as OBJ, glTF, FBX, STL "
         "or PLY"},
        {"bad_alloc|bad_array|too many|max_size", tooMuch},
        {"draco|meshopt", "its meshes are compressed; export it without compression"},
        {"end of file|end of stream|eof|unexpected end|too small|too short|truncated|"
         "unable to read|could not read|but found|beyond|out of bounds|"
         "too large|behind the file|unexpected eol",
         "the file ends early, or a length in it is wrong"},
        {"version|old format", "this version of its format is not supported"},
        {"json|xml|parse|syntax|token", "its text breaks the rules of its format, or is cut off"},
        {"no mesh|no faces|no data|no vertices|is empty", "it has no surface"},
    }};
    const std::string lower = toLower(error);
    if (!missing.empty() && lower.find(toLower(missing)) != std::string::npos) {
        return fmt::format("it needs the file {}, which cannot be found", inQuotes(missing));
    }
    for (const Cause& cause : causes) {
        if (std::ranges::any_of(splitAt(cause.signs, '|'), [&](std::string_view sign) {
                return lower.find(sign) != std::string::npos;
            })) {
            return std::string(cause.words);
        }
    }
    std::string detail(error.substr(0, 200));
    std::ranges::replace_if(
        detail, [](char c) { return c < ' ' || c > '~'; }, ' ');
    return fmt::format(
        "it is damaged, cut off, or uses a part of its format that is not supported ({})",
        trim(detail));
}

std::string packedModel(const fs::path& file) {
    Assimp::Importer importer;
    auto* const files = new Files(file.parent_path());
    importer.SetIOHandler(files);  // which it then owns
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    // Assimp's own validation also refuses sound models, for faults in their bones or cameras.
    const aiScene* scene = importer.ReadFile(file.string(), 0);
    if (scene != nullptr) {
        render::checkIndexes(*scene);
        scene = importer.ApplyPostProcessing(aiProcess_Triangulate | aiProcess_GenUVCoords |
                                             aiProcess_TransformUVCoords);
    }
    if (scene == nullptr) {
        throw std::runtime_error("cannot read it as a model: " +
                                 causeOf(importer.GetErrorString(), files->missing()));
    }
    return render::pack(render::flatten(*scene));
}

int run(const Arguments& arguments) {
    if (arguments.size() != 2) {
        std::cerr
            << "The studio, the effects lab and the outpost run this program to read a model.\n";
        return exitBadUsage;
    }
    // Our input ends when the program that waits for us does.
    std::thread([] {
        std::cin.tie(nullptr);
        std::cin.get();
        std::_Exit(exitBadInput);
    }).detach();

    std::string result;
    int status = exitBadInput;
    try {
        result = packedModel(arguments[0]);
        status = exitDone;
    } catch (const std::bad_alloc&) {
        result = tooMuch;
    } catch (const std::exception& error) {
        result = error.what();
    }
    writeWholeFile(arguments[1], {result});
    return status;
}

}  // namespace

int main(int argc, char** argv) {
    // An ordinary exit would wait for the thread that reads our input.
    std::_Exit(guardedMain("irg_import", [&] { return run(argumentsOf(argc, argv)); }));
}
