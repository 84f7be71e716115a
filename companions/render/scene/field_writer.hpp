// Writes any struct that has a table of fields, as in scene_fields.hpp, as JSON.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <type_traits>

#include "files/data_path.hpp"

#include "scene_fields.hpp"
#include "scene_file.hpp"

namespace irg::render {

struct Writer {
    const std::filesystem::path& folder;

    static Json write(const Json& value) { return value; }
    static Json write(bool value) { return {Json::Kind::Boolean, value ? "true" : "false"}; }
    static Json write(const std::string& value) { return {Json::Kind::String, value}; }
    /// In the fewest digits that read back to the same float.
    static Json write(float value) { return {Json::Kind::Number, fmt::format("{}", value + 0.0F)}; }

    /// A shipped file goes by its name in the shipped folder, which is the same on every machine.
    [[nodiscard]] Json write(const std::filesystem::path& file) const {
        if (file.empty()) {
            return {};
        }
        const std::string shipped =
            file.lexically_relative(resolveName(".", dataPath("models"))).generic_string();
        const bool isShipped = !shipped.starts_with("..") && resolveName(shipped, folder) == file;
        return write(isShipped
                         ? shipped
                         : file.lexically_proximate(resolveName(".", folder)).generic_string());
    }

    template <int Length>
    [[nodiscard]] Json write(const glm::vec<Length, float>& value) const {
        return write(std::vector<float>(&value.x, &value.x + Length));
    }

    template <class Value>
    [[nodiscard]] Json write(const std::optional<Value>& value) const {
        return value ? write(*value) : Json{};
    }

    template <class Value>
    [[nodiscard]] Json write(const std::vector<Value>& values) const {
        Json list{Json::Kind::Array};
        for (const Value& value : values) {
            list.items.push_back(write(value));
        }
        return list;
    }

    template <class Value>
    [[nodiscard]] Json write(const Value& value) const {
        if constexpr (std::is_enum_v<Value>) {
            return write(std::string(namesOf(value).at(static_cast<std::size_t>(value))));
        } else {
            Members all = membersOf(value);
            const Members defaults = membersOf(Value{});
            std::erase_if(all.json.items, [&](const Json& member) {
                return member == *defaults.json.find(member.key) &&
                       std::ranges::count(all.requiredKeys, member.key) == 0;
            });
            return all.json;
        }
    }

    struct Members {
        const Writer& writer;
        Json json{Json::Kind::Object};
        std::vector<std::string_view> requiredKeys;

        void operator()(std::string_view key, const auto& value, Range<float> /*range*/ = {}) {
            json.items.emplace_back(writer.write(value)).key = key;
        }

        void required(std::string_view key, const auto& value) {
            requiredKeys.push_back(key);
            (*this)(key, value);
        }
    };

    [[nodiscard]] Members membersOf(auto copy) const {
        Members members{*this};
        fields(members, copy);
        return members;
    }
};

}  // namespace irg::render
