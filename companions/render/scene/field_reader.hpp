// Reads JSON into any struct that has a table of fields, as in scene_fields.hpp.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>
#include <system_error>
#include <type_traits>

#include "text/words.hpp"

#include "scene_fields.hpp"
#include "scene_file.hpp"

namespace irg::render {

/// For a struct whose fields need not agree with one another.
std::string flawOf(const auto& /*any*/) {
    return "";
}

/// One value of the file, on its way into a variable.
class Reader {
public:
    struct Source {
        const TextFile& file;
        const std::filesystem::path& folder;
    };

    Reader(const Source& source, const Json& json, std::string name,
           Range<float> range = limits::any)
        : source_(source), json_(json), name_(std::move(name)), range_(range) {}

    void read(Json& value) const { value = json_; }

    void read(bool& value) const {
        expect(json_.kind == Json::Kind::Boolean, "true or false");
        value = json_.text == "true";
    }

    void read(float& value) const {
        const double number =
            json_.kind == Json::Kind::Number ? parseNumber(json_.text).value_or(1e30) : 1e30;
        value = static_cast<float>(std::clamp(number, -1e30, 1e30));
        if (value < range_.least || value > range_.most) {
            refuse(fmt::format("a number from {} to {}", range_.least, range_.most));
        }
    }

    void read(std::string& value) const {
        expect(json_.kind == Json::Kind::String, "text in quotes");
        value = json_.text;
    }

    void read(std::filesystem::path& value) const {
        expect(json_.kind == Json::Kind::String && !json_.text.empty(), "a file name in quotes");
        value = resolveName(json_.text, source_.folder);
        std::error_code ignored;
        expect(json_.key != "model" || std::filesystem::is_regular_file(value, ignored),
               "a file beside the scene, or a shipped model");
    }

    template <int Length>
    void read(glm::vec<Length, float>& value) const {
        if (json_.key == "scale" && json_.kind == Json::Kind::Number) {
            read(value.x);
            value = glm::vec<Length, float>(value.x);
            return;
        }
        expect(json_.kind == Json::Kind::Array && json_.items.size() == Length,
               Length == 2 ? "2 numbers in [ ]" : "3 numbers in [ ]");
        for (int i = 0; i < Length; ++i) {
            item(json_.items[i]).read(value[i]);
        }
    }

    template <class Value>
    void read(std::optional<Value>& value) const {
        read(value.emplace());
    }

    template <class Value>
    void read(std::vector<Value>& values) const {
        expect(json_.kind == Json::Kind::Array, "a list in [ ]");
        for (const Json& json : json_.items) {
            item(json).read(values.emplace_back());
        }
    }

    template <class Value>
    void read(Value& value) const {
        if constexpr (std::is_enum_v<Value>) {
            constexpr auto names = namesOf(Value{});
            value = static_cast<Value>(choice(names));
        } else {
            expect(json_.kind == Json::Kind::Object, "an object in { }");
            Members members{*this};
            fields(members, value);
            members.finish();
            if (const std::string flaw = flawOf(value); !flaw.empty()) {
                fail(flaw);
            }
        }
    }

private:
    /// Takes an object's members as the table of fields asks for them.
    struct Members {
        const Reader& object;
        std::vector<std::string_view> known;
        std::string_view missing;

        void operator()(std::string_view key, auto& value, Range<float> range = limits::any) {
            known.push_back(key);
            if (const Json* json = object.json_.find(key)) {
                Reader(object.source_, *json, inQuotes(key), range).read(value);
            }
        }

        void required(std::string_view key, auto& value) {
            missing = object.json_.find(key) == nullptr ? key : missing;
            (*this)(key, value);
        }

        void finish() const {
            for (const Json& json : object.json_.items) {
                if (std::ranges::count(known, json.key) == 0) {
                    object.item(json).fail(fmt::format("unknown key {}; expected one of {}",
                                                       inQuotes(json.key), fmt::join(known, ", ")));
                }
                if (object.json_.find(json.key) != &json) {
                    object.item(json).fail(inQuotes(json.key) + " stands twice; expected it once");
                }
            }
            if (!missing.empty()) {
                object.fail(fmt::format("{} has no '{}'; expected one", object.name_, missing));
            }
        }
    };

    [[nodiscard]] Reader item(const Json& json) const {
        return {source_, json, "an item of " + name_, range_};
    }

    [[nodiscard]] std::size_t choice(std::span<const std::string_view> names) const {
        const auto found = std::ranges::find(names, toLower(json_.text));
        if (found == names.end()) {
            refuse(fmt::format("one of {}", fmt::join(names, ", ")));
        }
        return static_cast<std::size_t>(found - names.begin());
    }

    void expect(bool isRight, std::string_view expected) const {
        if (!isRight) {
            refuse(expected);
        }
    }

    [[noreturn]] void refuse(std::string_view expected) const {
        const std::string found =
            json_.kind == Json::Kind::Object   ? "an object"
            : json_.kind == Json::Kind::Array  ? fmt::format("a list of {}", json_.items.size())
            : json_.kind == Json::Kind::String ? "the text " + inQuotes(json_.text)
                                               : inQuotes(json_.text);
        fail(fmt::format("{} is {}; expected {}", name_, found, expected));
    }

    [[noreturn]] void fail(std::string_view cause) const {
        throw InputError({source_.file.name(), json_.line}, cause);
    }

    const Source& source_;
    const Json& json_;
    std::string name_;
    Range<float> range_;
};

}  // namespace irg::render
