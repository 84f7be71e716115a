#include "mtl_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "text/numbers.hpp"
#include "text/words.hpp"

#include "obj_statements.hpp"

namespace irg {
namespace {

/// Takes up to three numbers from the start of `text`.
std::vector<float> takeNumbers(std::string_view& text) {
    constexpr double largest = 1e6;
    std::vector<float> numbers;
    for (std::string_view rest = text; numbers.size() < 3; text = rest) {
        const std::optional<double> number = parseNumber(takeWord(rest));
        if (!number) {
            break;
        }
        numbers.push_back(static_cast<float>(std::clamp(*number, -largest, largest)));
    }
    return numbers;
}

[[noreturn]] void refuse(const ObjStatement& statement, std::string_view expected) {
    statement.operands.fail(fmt::format("{} is {}; expected {}", inQuotes(statement.keyword),
                                        inQuotes(trim(statement.operands.text)), expected));
}

std::vector<float> numbersOf(const ObjStatement& statement) {
    std::string_view text = trim(statement.operands.text);
    if (text.starts_with("-halo")) {
        takeWord(text);
    }
    std::vector<float> numbers = takeNumbers(text);
    if (numbers.empty() || (numbers.size() < 3 && !trim(text).empty())) {
        refuse(statement, "numbers");
    }
    return numbers;
}

/// One number is a grey.
glm::vec3 colorOf(const ObjStatement& statement) {
    std::vector<float> numbers = numbersOf(statement);
    if (numbers.size() == 2) {
        refuse(statement, "three numbers, or one for a grey");
    }
    numbers.resize(3, float{numbers.front()});
    return {numbers[0], numbers[1], numbers[2]};
}

std::optional<MtlMap> mapOf(std::string_view text) {
    static const std::set<std::string_view> takeAWord{"-blendu",  "-blendv", "-cc",        "-clamp",
                                                      "-imfchan", "-type",   "-colorspace"};
    static const std::set<std::string_view> takeNumbersOnly{"-s",  "-o",     "-t",     "-mm",
                                                            "-bm", "-boost", "-texres"};
    MtlMap map;
    // Options may stand after the name too.
    while (!text.empty()) {
        const std::string_view start = text;
        const std::string option = toLower(takeWord(text));
        if (takeAWord.contains(option)) {
            const std::string word = toLower(takeWord(text));
            map.isClamped = option == "-clamp" ? word == "on" : map.isClamped;
        } else if (takeNumbersOnly.contains(option)) {
            const std::vector<float> numbers = takeNumbers(text);
            if (option == "-s" || option == "-o") {
                std::copy_n(numbers.begin(), std::min<std::size_t>(numbers.size(), 2),
                            &(option == "-s" ? map.scale : map.offset)[0]);
            }
        } else {
            map.name += start.substr(0, start.size() - text.size());
        }
    }
    map.name = std::string(trim(map.name));
    return map.name.empty() || map.name.starts_with("# ") ? std::nullopt : std::optional(map);
}

class MaterialReader {
public:
    void read(const ObjStatement& statement, std::string_view name) {
        static const std::map<std::string_view, glm::vec3 MtlMaterial::*> colors{
            {"kd", &MtlMaterial::diffuse},
            {"ks", &MtlMaterial::specular},
            {"ke", &MtlMaterial::emission}};
        static const std::map<std::string_view, std::optional<MtlMap> MtlMaterial::*> maps{
            {"map_kd", &MtlMaterial::diffuseMap},  {"map_ks", &MtlMaterial::specularMap},
            {"map_ke", &MtlMaterial::emissionMap}, {"map_d", &MtlMaterial::opacityMap},
            {"norm", &MtlMaterial::normalMap},     {"map_kn", &MtlMaterial::normalMap},
            {"bump", &MtlMaterial::bumpMap},       {"map_bump", &MtlMaterial::bumpMap}};
        static const std::set<std::string_view> otherMaps{
            "decal",  "disp",   "map_disp", "map_ns", "map_pm",
            "map_pr", "map_ps", "map_refl", "map_tr", "refl"};
        static const std::set<std::string_view> physical{"pc", "pm", "pr", "ps"};
        const std::string key = toLower(statement.keyword);
        if (key == "newmtl") {
            materials_.push_back({.name = std::string(name)});
            hasDissolve_ = false;
        }
        if (materials_.empty()) {
            return;
        }
        MtlMaterial& material = materials_.back();
        if (colors.contains(key)) {
            material.*colors.at(key) = colorOf(statement);
            if (glm::vec3& kd = material.diffuse;
                key == "kd" && std::max({kd.r, kd.g, kd.b}) > 10) {
                kd /= 255.0F;  // it was written in bytes
            }
        } else if (maps.contains(key)) {
            material.*maps.at(key) = mapOf(name);
        } else if (key == "ns") {
            material.shininess = numbersOf(statement).front();
        } else if (key == "d") {
            material.opacity = std::clamp(numbersOf(statement).front(), 0.0F, 1.0F);
            hasDissolve_ = true;
        } else if (key == "tr" && !hasDissolve_) {
            material.opacity = 1 - std::clamp(numbersOf(statement).front(), 0.0F, 1.0F);
        } else if ((otherMaps.contains(key) && !trim(name).empty()) ||
                   (physical.contains(key) && numbersOf(statement).front() != 0)) {
            skipped_.insert(inQuotes(key));
        }
    }

    [[nodiscard]] const std::set<std::string>& skipped() const { return skipped_; }
    std::vector<MtlMaterial> finish() { return std::move(materials_); }

private:
    std::vector<MtlMaterial> materials_;
    std::set<std::string> skipped_;
    bool hasDissolve_ = false;  ///< `d` counts before `Tr`, about which exporters disagree
};

}  // namespace

std::vector<MtlMaterial> readMtl(const TextFile& file, std::vector<std::string>& warnings) {
    file.refuseForeignFormats("a file of materials");
    ObjStatements statements(file.text(), {file.name(), 1});
    MaterialReader reader;
    bool hasWarned = false;
    while (const auto statement = statements.nextOfAnyKind()) {
        try {
            reader.read(*statement, statements.name());
        } catch (const InputError& error) {
            if (!hasWarned) {
                warnings.emplace_back(error.what());
            }
            hasWarned = true;
        }
    }
    if (!reader.skipped().empty()) {
        warnings.push_back(
            fmt::format("{}: not drawn: {}", file.name(), fmt::join(reader.skipped(), ", ")));
    }
    return reader.finish();
}

}  // namespace irg
