#pragma once

#include "app/session/session.h"

namespace dewline {

/// In Session::typedInputs, for a rule of the receiver's pressure that the user has chosen.
inline constexpr std::string_view receiverRuleKey = "receiver-rule";

/// Sets a number of the cycle as the user's own.
void typeInput(Session& session, std::string_view key, std::optional<double> value);
/// Counts as the user's own all that differs from `before`.
void markAsTyped(Session& session, const PlantSpec& before);

/// After a switch or the layout has changed from `before`: the inputs that have come into use start at the values that
/// `shown` has for them, so that the cycle stays put. What the user has set stays as it is. `shown` may be null.
void suggestNewInputs(Session& session, const PlantSpec& before, const Plant* shown);

/// The mean of the components', which needs no model.
double roughCriticalTemperature(const Refrigerant& refrigerant);
/// A duty that this fluid does run, as like the given one as can be found. Empty if the fluid is not what is wrong.
std::optional<PlantSpec> dutyThatFits(Duty duty, const Refrigerant& fluid, const Error& refusal, const Work& work);

/// Adds the present fluid and cycle to the cases, under a name that tells it from the others.
void keepAsCase(Session& session, const ModelChoice& model);
/// The same for another fluid and cycle, with the present ones left as they are.
void keepOtherAsCase(Session& session, const Refrigerant& fluid, const PlantSpec& cycle, const ModelChoice& model);
/// Makes a case the present one. What was there is kept as a case, unless it is one already.
void returnToCase(Session& session, std::size_t index);

/// Whether the session's fluid, model and cycle are the case's.
bool isPresent(const Case& kept, const Session& session);

} // namespace dewline
