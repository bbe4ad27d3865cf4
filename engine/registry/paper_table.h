#pragma once

#include "engine/core/json.h"
#include "engine/refrigerants/substance.h"

#include <map>

namespace dewline {

/// The constants that a model's paper lists for some fluids, from a file of resources/data/models.
template <typename Row>
class PaperTable {
public:
    PaperTable(const std::string& model, Row (*readRow)(const JsonReader&)) {
        for (const JsonReader& row : JsonReader::embedded("models/" + model + ".json")["fluids"].items()) {
            _rows.emplace(row["name"].text(), readRow(row));
        }
    }

    /// Null if the paper does not have the substance. It never has a user's own fluid, whatever that is called.
    [[nodiscard]] const Row* find(const Substance& substance) const {
        const auto found = _rows.find(substance.name);
        return substance.userDefined || found == _rows.end() ? nullptr : &found->second;
    }

private:
    std::map<std::string, Row> _rows;
};

} // namespace dewline
