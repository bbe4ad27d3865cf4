#pragma once

#include "engine/refrigerants/refrigerant.h"

#include <map>

namespace dewline {

// The refrigerants of resources/data. Each one's constants are read when it is first asked for, and then kept.

/// Null unless `key`, a comparableName(), is one of a built-in refrigerant's names.
const Refrigerant* findBuiltIn(const std::string& key);

/// All of them, by number, as handbooks list them.
const std::vector<Refrigerant>& allBuiltIn();

/// The name of the refrigerant for every key that findBuiltIn() knows.
std::map<std::string, std::string> builtInNames();

/// By any systematic spelling of its structure, its standard InChI or that one's key. Null if there is none.
const Refrigerant* findByChemicalName(std::string_view name);

} // namespace dewline
