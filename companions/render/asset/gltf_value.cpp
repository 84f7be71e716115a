#include "gltf_value.hpp"

#include <fmt/format.h>

#include <cmath>

#include "text/numbers.hpp"

namespace irg::render {

GltfValue::GltfValue(const Json* json, Location outer, std::string_view key)
    : json_(json != nullptr && json->kind != Json::Kind::Null ? json : nullptr),
      where_{outer.file, json != nullptr && outer.line != 0 ? json->line : outer.line},
      key_(key) {}

GltfValue GltfValue::operator[](std::string_view key) const {
    if (json_ != nullptr && json_->kind != Json::Kind::Object && json_->kind != Json::Kind::Array) {
        expect("an object");
    }
    return {json_ != nullptr ? json_->find(key) : nullptr, where_, key};
}

GltfValue GltfValue::at(const GltfValue& index) const {
    const std::size_t place = index.placeIn(*this);
    return {&json_->items[place], where_, key_};
}

std::vector<GltfValue> GltfValue::items() const {
    if (json_ != nullptr && json_->kind < Json::Kind::Array) {
        expect("a list");
    }
    std::vector<GltfValue> all;
    all.reserve(size());
    for (std::size_t i = 0; i < size(); ++i) {
        all.push_back({&json_->items[i], where_, key_});
    }
    return all;
}

std::string_view GltfValue::text() const {
    return json_ != nullptr ? json_->text : std::string_view();
}

double GltfValue::number(double fallback) const {
    const std::optional<double> value = json_ != nullptr ? parseNumber(text()) : fallback;
    if (!value || std::abs(*value) > 1e30) {
        expect("a number within ±1e30");
    }
    return *value;
}

std::size_t GltfValue::whole(std::size_t most, std::optional<std::size_t> fallback) const {
    const double value = number(fallback ? static_cast<double>(*fallback) : -1);
    if (value < 0 || value > static_cast<double>(most) || value != std::floor(value)) {
        expect(fmt::format("a whole number from 0 to {}", most));
    }
    return static_cast<std::size_t>(value);
}

std::size_t GltfValue::placeIn(const GltfValue& list) const {
    if (number(-1) < 0 || number(-1) >= static_cast<double>(list.size())) {
        expect(fmt::format("one of the file's {} {}, counted from 0", list.size(), list.key_));
    }
    return whole(list.size());
}

void GltfValue::fill(std::span<double> numbers) const {
    const std::vector<GltfValue> given = items();
    if (json_ != nullptr && given.size() < numbers.size()) {
        fail(fmt::format("'{}' has {} numbers; expected {}", key_, given.size(), numbers.size()));
    }
    for (std::size_t i = 0; json_ != nullptr && i < numbers.size(); ++i) {
        numbers[i] = given[i].number(0);
    }
}

void GltfValue::expect(std::string_view expected) const {
    const std::string value = json_ == nullptr                  ? "missing"
                              : json_->kind < Json::Kind::Array ? inQuotes(text())
                                                                : "a list or an object";
    fail(fmt::format("'{}' is {}; expected {}", key_, value, expected));
}

}  // namespace irg::render
