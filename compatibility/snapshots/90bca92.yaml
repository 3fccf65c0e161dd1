Jakarta REST GET service/me as alice gives 200:
- status 200 text/plain
Jakarta REST GET service/me as nobody gives 401:
- status 401
Jakarta REST GET service/me as stranger gives 401:
- challenge invalid_token
- status 401
Jakarta REST POST service/storage as alice gives 200:
- status 200 text/plain
Jakarta REST POST service/storage as bob gives 403:
- challenge insufficient_scope
- status 403
Keycloak DELETE realm/fabric/projects/gone as alice gives 204:
- status 204
Keycloak DELETE realm/fabric/projects/lapsed/expiry as olga gives 204:
- status 204
Keycloak DELETE realm/fabric/projects/optics/members/<user:bob> as alice gives 204:
- status 204
Keycloak DELETE realm/fabric/projects/optics/owners/<user:carol> as alice gives 204:
- status 204
Keycloak GET admin/entitlements as admin gives 200:
- body is object
- body.can is object
- body.can.listGroups is boolean
- body.can.listUsers is boolean
- body.can.setUp is boolean
- body.hubOwners is array
- "body.hubOwners[] is string"
- body.namespaces is array
- "body.namespaces[] is string"
- body.setUp is boolean
- status 200 application/json
Keycloak GET admin/entitlements/clients?max=3 as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].clientId is string"
- "body.items[].issues is boolean"
- "body.items[].optionalScopes is array"
- "body.items[].optionalScopes[] is string"
- body.next is number
- status 200 application/json
Keycloak GET admin/entitlements/export as admin gives 200:
- status 200 text/csv
Keycloak GET admin/entitlements/groups as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].expired is boolean"
- "body.items[].grants is number"
- "body.items[].id is string"
- "body.items[].name is string"
- "body.items[].path is string"
- "body.items[].subgroups is number"
- status 200 application/json
Keycloak GET admin/entitlements/groups as bob gives 403:
- body is object
- body.error is string
- status 403 application/json
Keycloak GET admin/entitlements/groups as nobody gives 401:
- body is object
- body.error is string
- status 401 application/json
Keycloak GET admin/entitlements/groups/<group:/dated>/grants/entitlements.until as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/odd>/grants/entitlements.capability as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/odd>/grants/entitlements.role as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/vo/archive> as admin gives 200:
- body is object
- body.canManage is boolean
- body.expired is boolean
- body.id is string
- body.inherited is array
- "body.inherited[] is object"
- "body.inherited[].grant is object"
- "body.inherited[].grant.allows is array"
- "body.inherited[].grant.allows[] is string"
- "body.inherited[].grant.attribute is string"
- "body.inherited[].grant.conditional is boolean"
- "body.inherited[].grant.denies is array"
- "body.inherited[].grant.resource is string"
- "body.inherited[].grant.value is string"
- "body.inherited[].group is object"
- "body.inherited[].group.id is string"
- "body.inherited[].group.path is string"
- body.name is string
- body.own is array
- "body.own[] is object"
- "body.own[].allows is array"
- "body.own[].allows[] is string"
- "body.own[].attribute is string"
- "body.own[].conditional is boolean"
- "body.own[].denies is array"
- "body.own[].resource is string"
- "body.own[].value is string"
- body.partial is boolean
- body.path is string
- body.until is array
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/vo/archive>/grants/entitlements.hub as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- "body.values[] is string"
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/vo/visitors> as admin gives 200:
- body is object
- body.canManage is boolean
- body.endsAt is string
- body.expired is boolean
- body.id is string
- body.inherited is array
- "body.inherited[] is object"
- "body.inherited[].grant is object"
- "body.inherited[].grant.allows is array"
- "body.inherited[].grant.allows[] is string"
- "body.inherited[].grant.attribute is string"
- "body.inherited[].grant.conditional is boolean"
- "body.inherited[].grant.denies is array"
- "body.inherited[].grant.resource is string"
- "body.inherited[].grant.value is string"
- "body.inherited[].group is object"
- "body.inherited[].group.id is string"
- "body.inherited[].group.path is string"
- body.name is string
- body.own is array
- "body.own[] is object"
- "body.own[].allows is array"
- "body.own[].allows[] is string"
- "body.own[].attribute is string"
- "body.own[].conditional is boolean"
- "body.own[].denies is array"
- "body.own[].denies[] is string"
- "body.own[].resource is string"
- "body.own[].value is string"
- body.partial is boolean
- body.path is string
- body.until is array
- "body.until[] is string"
- body.version is string
- status 200 application/json
Keycloak GET admin/entitlements/groups/<group:/vo> as bob gives 403:
- body is object
- body.error is string
- status 403 application/json
Keycloak GET admin/entitlements/groups/<group:/vo>/grants/no-such-attribute as admin gives 404:
- body is object
- body.error = unknown_attribute
- body.error_description is string
- status 404 application/json
Keycloak GET admin/entitlements/groups/no-such-group as admin gives 404:
- body is object
- body.error = unknown_group
- body.error_description is string
- status 404 application/json
Keycloak GET admin/entitlements/groups?max=0 as admin gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak GET admin/entitlements/groups?parent=<group:/vo>&first=1&max=3 as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].expired is boolean"
- "body.items[].grants is number"
- "body.items[].id is string"
- "body.items[].name is string"
- "body.items[].path is string"
- "body.items[].subgroups is number"
- body.next is number
- status 200 application/json
Keycloak GET admin/entitlements/groups?search=visit as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].expired is boolean"
- "body.items[].grants is number"
- "body.items[].id is string"
- "body.items[].name is string"
- "body.items[].path is string"
- "body.items[].subgroups is number"
- status 200 application/json
Keycloak GET admin/entitlements/health as admin gives 200:
- body is object
- body.counts is object
- body.counts.error is number
- body.items is array
- "body.items[] is object"
- "body.items[].detail is string"
- "body.items[].groupId is string"
- "body.items[].kind = badGrant"
- "body.items[].place is string"
- "body.items[].severity = error"
- body.partial is boolean
- status 200 application/json
Keycloak GET admin/entitlements/openapi.json as admin gives 200:
- status 200 application/json
Keycloak GET admin/entitlements/users/<user:alice>?client=service&scope=cas+arpa2+hub as admin gives 200:
- body is object
- body.explanations is array
- "body.explanations[] is object"
- "body.explanations[].granted is array"
- "body.explanations[].granted[] is string"
- "body.explanations[].ignored is array"
- "body.explanations[].language = FABRIC"
- "body.explanations[].language is string"
- body.items is array
- "body.items[] is object"
- "body.items[].grant is object"
- "body.items[].grant.allows is array"
- "body.items[].grant.allows[] is string"
- "body.items[].grant.attribute is string"
- "body.items[].grant.conditional is boolean"
- "body.items[].grant.denies is array"
- "body.items[].grant.resource is string"
- "body.items[].grant.value is string"
- "body.items[].group is object"
- "body.items[].group.id is string"
- "body.items[].group.path is string"
- "body.items[].status = issued"
- "body.items[].words is array"
- "body.items[].words[] is string"
- body.partial is boolean
- body.problems is array
- body.user is object
- body.user.enabled is boolean
- body.user.id is string
- body.user.name is string
- body.user.username is string
- status 200 application/json
Keycloak GET admin/entitlements/users/<user:bob>/token?client=no-such-client as admin gives 404:
- body is object
- body.error = unknown_client
- body.error_description is string
- status 404 application/json
Keycloak GET admin/entitlements/users/<user:olga>/token?client=service as admin gives 200:
- body is object
- body.budget is number
- body.bytes is number
- body.claims is object
- body.claims.aud is array
- "body.claims.aud[] is string"
- body.claims.azp is string
- body.claims.exp is number
- body.claims.fabric_role is array
- "body.claims.fabric_role[] is string"
- body.claims.iat is number
- body.claims.iss is string
- body.claims.jti is string
- body.claims.scope is string
- body.claims.sid is string
- body.claims.sub is string
- body.claims.typ is string
- body.leftOut is array
- status 200 application/json
Keycloak GET admin/entitlements/users/no-such-user as admin gives 404:
- body is object
- body.error = unknown_user
- body.error_description is string
- status 404 application/json
Keycloak GET admin/entitlements/users?search=ali as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].enabled is boolean"
- "body.items[].id is string"
- "body.items[].name is string"
- "body.items[].username is string"
- status 200 application/json
Keycloak GET realm/.identity/did:example:carol/capabilities as bob gives 403:
- body is object
- body.error = access_denied
- body.error_description is string
- status 403 application/json
Keycloak GET realm/.identity/did:example:carol/capabilities as carol gives 200:
- body is array
- "body[] is object"
- "body[].allow is string"
- "body[].cap_id is string"
- "body[].deny is string"
- "body[].did is string"
- "body[].ext is object"
- "body[].ext.callbacks is array"
- "body[].ext.callbacks[] is object"
- "body[].ext.callbacks[].events is array"
- "body[].ext.callbacks[].events[] is string"
- "body[].ext.callbacks[].headers is object"
- "body[].ext.callbacks[].headers.X-Key is string"
- "body[].ext.callbacks[].uri is string"
- "body[].ext.max_size is number"
- "body[].object_filters is object"
- "body[].object_filters.kind = memo"
- "body[].path is string"
- status 200 application/json
Keycloak GET realm/.identity/did:example:carol/capabilities as nobody gives 401:
- body is object
- body.error = invalid_token
- body.error_description is string
- status 401 application/json
Keycloak GET realm/.identity/did:example:carol/capabilities?path=photos&did=example:bob as carol gives 200:
- body is array
- "body[] is object"
- "body[].allow is string"
- "body[].cap_id is string"
- "body[].deny is string"
- "body[].did is string"
- "body[].path is string"
- status 200 application/json
Keycloak GET realm/.identity/no-did/capabilities as carol gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak GET realm/entitlements/console as nobody gives 303:
- header Location
- status 303
Keycloak GET realm/entitlements/console/ as nobody gives 200:
- status 200 text/html
Keycloak GET realm/entitlements/console/config.json as nobody gives 200:
- body is object
- body.adminUrl is string
- body.clientId is string
- body.realm is string
- body.script is string
- body.serverUrl is string
- body.style is string
- status 200 application/json
Keycloak GET realm/entitlements/me as nobody gives 401:
- body is object
- body.error = not_signed_in
- body.error_description is string
- status 401 application/json
Keycloak GET realm/fabric/openapi.json as nobody gives 200:
- status 200 application/json
Keycloak GET realm/fabric/projects as nobody gives 401:
- body is object
- body.error = invalid_token
- body.error_description is string
- challenge invalid_token
- status 401 application/json
Keycloak GET realm/fabric/projects as olga gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].can is object"
- "body.items[].can.delete is boolean"
- "body.items[].can.manageMembers is boolean"
- "body.items[].can.manageOwners is boolean"
- "body.items[].can.setTerms is boolean"
- "body.items[].creator is string"
- "body.items[].expired is boolean"
- "body.items[].expiresAt is string"
- "body.items[].name is string"
- "body.items[].tags is array"
- "body.items[].tags[] is string"
- "body.items[].uuid is string"
- status 200 application/json
Keycloak GET realm/fabric/projects as stranger gives 401:
- body is object
- body.error = invalid_token
- body.error_description is string
- challenge invalid_token
- status 401 application/json
Keycloak GET realm/fabric/projects/gone as olga gives 410:
- body is object
- body.error = deleted_project
- body.error_description is string
- status 410 application/json
Keycloak GET realm/fabric/projects/lapsed as alice gives 200:
- body is object
- body.can is object
- body.can.delete is boolean
- body.can.manageMembers is boolean
- body.can.manageOwners is boolean
- body.can.setTerms is boolean
- body.creator is string
- body.expired is boolean
- body.expiresAt is string
- body.name is string
- body.tags is array
- body.uuid is string
- status 200 application/json
Keycloak GET realm/fabric/projects/lapsed as bob gives 403:
- body is object
- body.error = forbidden
- body.error_description is string
- status 403 application/json
Keycloak GET realm/fabric/projects/no-such-project as olga gives 404:
- body is object
- body.error = unknown_project
- body.error_description is string
- status 404 application/json
Keycloak GET realm/fabric/projects/optics as bob gives 200:
- body is object
- body.can is object
- body.can.delete is boolean
- body.can.manageMembers is boolean
- body.can.manageOwners is boolean
- body.can.setTerms is boolean
- body.creator is string
- body.expired is boolean
- body.expiresAt is string
- body.name is string
- body.tags is array
- "body.tags[] is string"
- body.uuid is string
- status 200 application/json
Keycloak GET realm/fabric/projects/optics/members as bob gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].id is string"
- "body.items[].username is string"
- status 200 application/json
Keycloak GET realm/fabric/projects/optics/owners as bob gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].id is string"
- "body.items[].username is string"
- status 200 application/json
Keycloak GET realm/fabric/projects?first=0&max=1 as alice gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].can is object"
- "body.items[].can.delete is boolean"
- "body.items[].can.manageMembers is boolean"
- "body.items[].can.manageOwners is boolean"
- "body.items[].can.setTerms is boolean"
- "body.items[].creator is string"
- "body.items[].expired is boolean"
- "body.items[].expiresAt is string"
- "body.items[].name is string"
- "body.items[].tags is array"
- "body.items[].uuid is string"
- body.next is number
- status 200 application/json
Keycloak GET realm/fabric/projects?over=http as alice gives 403:
- body is object
- body.error = https_required
- body.error_description is string
- status 403 application/json
Keycloak GET realm/fabric/projects?realm=disabled as alice gives 403:
- body is object
- body.error = realm_disabled
- body.error_description is string
- status 403 application/json
Keycloak POST admin/entitlements/groups/<group:/vo/admin>/preview as admin gives 200:
- body is object
- body.at is string
- body.items is array
- "body.items[] is object"
- "body.items[].difference is object"
- "body.items[].difference.gains is array"
- "body.items[].difference.gains[] is string"
- "body.items[].difference.loses is array"
- "body.items[].difference.loses[] is string"
- "body.items[].user is object"
- "body.items[].user.enabled is boolean"
- "body.items[].user.id is string"
- "body.items[].user.name is string"
- "body.items[].user.username is string"
- body.later is boolean
- body.member is object
- body.member.gains is array
- "body.member.gains[] is string"
- body.member.loses is array
- "body.member.loses[] is string"
- body.partial is boolean
- status 200 application/json
Keycloak POST admin/entitlements/import as admin gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak POST admin/entitlements/import?dryRun=true as admin gives 200:
- body is object
- body.added is number
- body.errorCount is number
- body.errors is array
- body.items is array
- "body.items[] is object"
- "body.items[].added is boolean"
- "body.items[].attribute is string"
- "body.items[].group is object"
- "body.items[].group.id is string"
- "body.items[].group.path is string"
- "body.items[].value is string"
- body.removed is number
- body.version is string
- status 200 application/json
Keycloak POST admin/entitlements/import?dryRun=true&mode=replace as admin gives 200:
- body is object
- body.added is number
- body.errorCount is number
- body.errors is array
- "body.errors[] is object"
- "body.errors[].message is string"
- "body.errors[].row is number"
- body.items is array
- body.removed is number
- body.version is string
- status 200 application/json
Keycloak POST admin/entitlements/import?mode=add as admin gives 200:
- body is object
- body.added is number
- body.errorCount is number
- body.errors is array
- body.items is array
- "body.items[] is object"
- "body.items[].added is boolean"
- "body.items[].attribute is string"
- "body.items[].group is object"
- "body.items[].group.id is string"
- "body.items[].group.path is string"
- "body.items[].value is string"
- body.removed is number
- body.version is string
- status 200 application/json
Keycloak POST admin/entitlements/import?mode=merge as admin gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak POST admin/entitlements/import?mode=replace as admin gives 200:
- body is object
- body.added is number
- body.errorCount is number
- body.errors is array
- body.items is array
- "body.items[] is object"
- "body.items[].added is boolean"
- "body.items[].attribute is string"
- "body.items[].group is object"
- "body.items[].group.id is string"
- "body.items[].group.path is string"
- "body.items[].value is string"
- body.removed is number
- body.version is string
- status 200 application/json
Keycloak POST admin/entitlements/import?version=old as admin gives 409:
- body is object
- body.error = conflict
- body.error_description is string
- status 409 application/json
Keycloak POST admin/entitlements/parse as admin gives 200:
- body is object
- body.errors is array
- "body.errors[] is object"
- "body.errors[].line is number"
- "body.errors[].message is string"
- body.grants is array
- "body.grants[] is object"
- "body.grants[].allows is array"
- "body.grants[].allows[] is string"
- "body.grants[].attribute is string"
- "body.grants[].conditional is boolean"
- "body.grants[].denies is array"
- "body.grants[].resource is string"
- "body.grants[].value is string"
- status 200 application/json
Keycloak POST admin/entitlements/set-up as admin gives 200:
- body is object
- body.steps is array
- "body.steps[] is object"
- "body.steps[].created is boolean"
- "body.steps[].kind = assignment"
- "body.steps[].kind = attribute"
- "body.steps[].kind = audience"
- "body.steps[].kind = client"
- "body.steps[].kind = group"
- "body.steps[].kind = scope"
- "body.steps[].kind = theme"
- "body.steps[].name is string"
- status 200 application/json
Keycloak POST admin/entitlements/set-up as admin gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak POST admin/entitlements/set-up as bob gives 403:
- body is object
- body.error = forbidden
- body.error_description is string
- status 403 application/json
Keycloak POST admin/entitlements/users/<user:alice>/decision as admin gives 200:
- body is object
- body.decision = true
- body.partial is boolean
- body.reason is string
- status 200 application/json
Keycloak POST admin/entitlements/users/<user:bob>/decision as admin gives 200:
- body is object
- body.decision = false
- body.partial is boolean
- body.reason is string
- status 200 application/json
Keycloak POST admin/entitlements/who-can/groups as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].group is object"
- "body.items[].group.id is string"
- "body.items[].group.path is string"
- "body.items[].reason is string"
- body.partial is boolean
- status 200 application/json
Keycloak POST admin/entitlements/who-can/users as admin gives 200:
- body is object
- body.items is array
- "body.items[] is object"
- "body.items[].reason is string"
- "body.items[].user is object"
- "body.items[].user.enabled is boolean"
- "body.items[].user.id is string"
- "body.items[].user.name is string"
- "body.items[].user.username is string"
- body.partial is boolean
- status 200 application/json
Keycloak POST realm/fabric/projects as alice gives 201:
- body is object
- body.can is object
- body.can.delete is boolean
- body.can.manageMembers is boolean
- body.can.manageOwners is boolean
- body.can.setTerms is boolean
- body.creator is string
- body.expired is boolean
- body.name is string
- body.tags is array
- body.uuid is string
- header Location
- status 201 application/json
Keycloak POST realm/fabric/projects as alice gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak POST realm/fabric/projects as alice gives 409:
- body is object
- body.error = name_taken
- body.error_description is string
- status 409 application/json
Keycloak POST realm/fabric/projects as bob gives 403:
- body is object
- body.error = forbidden
- body.error_description is string
- status 403 application/json
Keycloak POST realm/fabric/projects/gone/members as alice gives 200:
- body is object
- body.id is string
- body.username is string
- status 200 application/json
Keycloak POST realm/fabric/projects/lapsed/members as alice gives 200:
- body is object
- body.id is string
- body.username is string
- status 200 application/json
Keycloak POST realm/fabric/projects/optics/members as alice gives 404:
- body is object
- body.error = unknown_user
- body.error_description is string
- status 404 application/json
Keycloak POST realm/fabric/projects/optics/members as carol gives 200:
- body is object
- body.id is string
- body.username is string
- status 200 application/json
Keycloak POST realm/fabric/projects/optics/owners as alice gives 200:
- body is object
- body.id is string
- body.username is string
- status 200 application/json
Keycloak PUT admin as admin gives 204:
- status 204
Keycloak PUT admin/entitlements/groups/<group:/odd>/grants/entitlements.hub as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/odd>/grants/entitlements.hub as admin gives 409:
- body is object
- body.error = damaged_value
- body.error_description is string
- status 409 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo/archive>/grants/entitlements.capability as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- "body.values[] is string"
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo/archive>/grants/entitlements.cas as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- "body.values[] is string"
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo/archive>/grants/entitlements.hub as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- "body.values[] is string"
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo/former>/grants/entitlements.until as admin gives 200:
- body is object
- body.damaged is array
- body.values is array
- "body.values[] is string"
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo> as admin gives 200:
- body is object
- body.canManage is boolean
- body.expired is boolean
- body.id is string
- body.inherited is array
- body.name is string
- body.own is array
- "body.own[] is object"
- "body.own[].allows is array"
- "body.own[].allows[] is string"
- "body.own[].attribute is string"
- "body.own[].conditional is boolean"
- "body.own[].denies is array"
- "body.own[].resource is string"
- "body.own[].value is string"
- body.partial is boolean
- body.path is string
- body.until is array
- body.version is string
- status 200 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo> as admin gives 409:
- body is object
- body.error = conflict
- body.error_description is string
- status 409 application/json
Keycloak PUT admin/entitlements/groups/<group:/vo>/grants/entitlements.cas as admin gives 400:
- body is object
- body.error = invalid_request
- body.error_description is string
- status 400 application/json
Keycloak PUT admin/groups/<group:/odd> as admin gives 204:
- status 204
Keycloak PUT admin/users/<user:alice>/groups/<group:/fabric/project-leads> as admin gives 204:
- status 204
Keycloak PUT admin/users/<user:olga>/groups/<group:/fabric/facility-operators> as admin gives 204:
- status 204
Keycloak PUT realm/fabric/projects/lapsed/expiry as olga gives 204:
- status 204
Keycloak PUT realm/fabric/projects/optics/expiry as olga gives 204:
- status 204
Keycloak PUT realm/fabric/projects/optics/tags as olga gives 204:
- status 204
Spring GET service/me as alice gives 200:
- status 200 text/plain
Spring GET service/me as nobody gives 401:
- status 401
Spring GET service/me as stranger gives 401:
- challenge invalid_token
- status 401
Spring POST service/storage as alice gives 200:
- status 200 text/plain
Spring POST service/storage as bob gives 403:
- challenge insufficient_scope
- status 403
Spring properties:
- allow-plain-http
- audience
- cache
- client-id
- client-secret
- issuer
- namespaces
- only-left-out-claims
- site
- timeout
Spring with a site file GET service/me as alice gives 200:
- status 200 text/plain
Spring with a site file GET service/me as nobody gives 401:
- status 401
Spring with a site file GET service/me as stranger gives 401:
- challenge invalid_token
- status 401
Spring with a site file POST service/storage as alice gives 200:
- status 200 text/plain
Spring with a site file POST service/storage as bob gives 403:
- challenge insufficient_scope
- status 403
answers of decide:
- line is object
- line.context is object
- line.context.error is string
- line.context.reason is string
- line.context.rule is string
- line.decision = false
- line.decision = true
attributes of the group /fabric/projects/gone:
- fabric.creator
- fabric.deleted
attributes of the group /fabric/projects/lapsed:
- entitlements.until
- fabric.creator
attributes of the group /fabric/projects/optics:
- entitlements.until
- fabric.creator
- fabric.tag
attributes of the group /vo:
- entitlements.arpa2
- entitlements.capability
- entitlements.cas
- entitlements.hub
- entitlements.role
attributes of the group /vo/visitors:
- entitlements.arpa2
- entitlements.hub
- entitlements.until
claims of the client limited, ID token:
- claims is object
- claims.aarc is object
- claims.aarc.values is array
- "claims.aarc.values[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.did is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].path is string"
- claims.nbf is number
- claims.projects is array
- "claims.projects[] is object"
- "claims.projects[].memberships is object"
- "claims.projects[].memberships.is_creator is boolean"
- "claims.projects[].memberships.is_member is boolean"
- "claims.projects[].memberships.is_owner is boolean"
- "claims.projects[].name is string"
- "claims.projects[].tags is array"
- "claims.projects[].tags[] is string"
- "claims.projects[].uuid is string"
- claims.sub is string
- claims.uuid is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client limited, access token:
- claims is object
- claims.aarc is object
- claims.aarc.values is array
- "claims.aarc.values[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.did is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].path is string"
- claims.nbf is number
- claims.projects is array
- "claims.projects[] is object"
- "claims.projects[].memberships is object"
- "claims.projects[].memberships.is_creator is boolean"
- "claims.projects[].memberships.is_member is boolean"
- "claims.projects[].memberships.is_owner is boolean"
- "claims.projects[].name is string"
- "claims.projects[].tags is array"
- "claims.projects[].tags[] is string"
- "claims.projects[].uuid is string"
- claims.scope is string
- claims.sub is string
- claims.uuid is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client limited, introspection:
- claims is object
- claims.aarc is object
- claims.aarc.values is array
- "claims.aarc.values[] is string"
- claims.active is boolean
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.did is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].path is string"
- claims.nbf is number
- claims.projects is array
- "claims.projects[] is object"
- "claims.projects[].memberships is object"
- "claims.projects[].memberships.is_creator is boolean"
- "claims.projects[].memberships.is_member is boolean"
- "claims.projects[].memberships.is_owner is boolean"
- "claims.projects[].name is string"
- "claims.projects[].tags is array"
- "claims.projects[].tags[] is string"
- "claims.projects[].uuid is string"
- claims.scope is string
- claims.sub is string
- claims.uuid is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client limited, userinfo:
- claims is object
- claims.aarc is object
- claims.aarc.values is array
- "claims.aarc.values[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.did is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].path is string"
- claims.projects is array
- "claims.projects[] is object"
- "claims.projects[].memberships is object"
- "claims.projects[].memberships.is_creator is boolean"
- "claims.projects[].memberships.is_member is boolean"
- "claims.projects[].memberships.is_owner is boolean"
- "claims.projects[].name is string"
- "claims.projects[].tags is array"
- "claims.projects[].tags[] is string"
- "claims.projects[].uuid is string"
- claims.sub is string
- claims.uuid is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client service, ID token:
- claims is object
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.entitlements is array
- "claims.entitlements[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.nbf is number
- claims.sub is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client service, access token:
- claims is object
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.entitlements is array
- "claims.entitlements[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.nbf is number
- claims.scope is string
- claims.sub is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client service, introspection:
- claims is object
- claims.active is boolean
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.entitlements is array
- "claims.entitlements[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.nbf is number
- claims.scope is string
- claims.sub is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client service, userinfo:
- claims is object
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.entitlements is array
- "claims.entitlements[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.sub is string
- claims.wlcg.groups is array
- "claims.wlcg.groups[] is string"
- claims.wlcg.ver is string
claims of the client small, ID token:
- claims is object
- claims._claim_names is object
- claims._claim_names.arpa2_access is string
- claims._claim_names.cas_policy is string
- claims._claim_names.did is string
- claims._claim_names.eduperson_entitlement is string
- claims._claim_names.fabric_project is string
- claims._claim_names.fabric_role is string
- claims._claim_names.hub_capabilities is string
- claims._claim_sources is object
- claims._claim_sources.src is object
- claims._claim_sources.src.endpoint is string
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.cert_subject_dn is string
- claims.eppn is string
- claims.idp_name is string
- claims.sub is string
claims of the client small, access token:
- claims is object
- claims._claim_names is object
- claims._claim_names.arpa2_access is string
- claims._claim_names.cas_policy is string
- claims._claim_names.did is string
- claims._claim_names.eduperson_entitlement is string
- claims._claim_names.fabric_project is string
- claims._claim_names.fabric_role is string
- claims._claim_names.hub_capabilities is string
- claims._claim_sources is object
- claims._claim_sources.src is object
- claims._claim_sources.src.endpoint is string
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.cert_subject_dn is string
- claims.eppn is string
- claims.idp_name is string
- claims.scope is string
- claims.sub is string
claims of the client small, introspection:
- claims is object
- claims.active is boolean
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.scope is string
- claims.sub is string
claims of the client small, userinfo:
- claims is object
- claims.affiliation is array
- "claims.affiliation[] is string"
- claims.arpa2_access is object
- claims.arpa2_access.domain is string
- claims.arpa2_access.identity is string
- claims.arpa2_access.rules is object
- claims.arpa2_access.rules.//products/Food/ is array
- "claims.arpa2_access.rules.//products/Food/[] is string"
- claims.cas_policy is string
- claims.cert_subject_dn is string
- claims.did is string
- claims.eduperson_entitlement is array
- "claims.eduperson_entitlement[] is string"
- claims.eppn is string
- claims.fabric_project is array
- "claims.fabric_project[] is string"
- claims.fabric_role is array
- "claims.fabric_role[] is string"
- claims.hub_capabilities is array
- "claims.hub_capabilities[] is object"
- "claims.hub_capabilities[].allow is string"
- "claims.hub_capabilities[].cap_id is string"
- "claims.hub_capabilities[].did is string"
- "claims.hub_capabilities[].ext is object"
- "claims.hub_capabilities[].ext.max_size is number"
- "claims.hub_capabilities[].object_filters is object"
- "claims.hub_capabilities[].object_filters.kind = memo"
- "claims.hub_capabilities[].path is string"
- claims.idp_name is string
- claims.sub is string
exit codes of CLI:
- --no-such-flag gives 2
- decide gives 0
- explain --issuer ISSUER --audience another gives 1
- explain --issuer ISSUER --audience service gives 0
- explain with a wrong secret gives 3
- lint --as site no-such-file gives 2
- lint unknown-key.yaml gives 1
- test failing.jsonl gives 1
- test passing.jsonl gives 0
exit codes of FTP_SERVER:
- --no-such-flag gives 2
exit codes of SPRING_EXAMPLE:
- --server.port=0 --entitlements.no-such-property=1 gives 1
flags of CLI:
- --help
- --version
- -V
- -h
flags of CLI decide:
- --allow-plain-http
- --audience=
- --cache-seconds=
- --help
- --introspect-as=
- --issuer=
- --namespace=
- --only-left-out-claims
- --site=
- --version
- -V
- -h
flags of CLI explain:
- --allow-plain-http
- --audience=
- --cache-seconds=
- --help
- --introspect-as=
- --issuer=
- --namespace=
- --only-left-out-claims
- --site=
- --version
- -V
- -h
flags of CLI lint:
- --as=
- --help
- --version
- -V
- -h
flags of CLI serve:
- --allow-plain-http
- --audience=
- --audit
- --bind=
- --cache-seconds=
- --help
- --introspect-as=
- --issuer=
- --namespace=
- --only-left-out-claims
- --port=
- --public-url=
- --site=
- --version
- -V
- -h
flags of CLI test:
- --allow-plain-http
- --audience=
- --cache-seconds=
- --help
- --introspect-as=
- --issuer=
- --namespace=
- --only-left-out-claims
- --site=
- --version
- -V
- -h
flags of FTP_SERVER:
- --help
- --host=
- --key-store=
- --listen=
- --passive-address=
- --passive-ports=
- --port=
- --root=
- --site=
- --version
- -V
- -h
providers of admin-realm-restapi-extension:
- entitlements
providers of protocol-mapper:
- aarc-entitlement-mapper
- aarc-entitlement-saml-mapper
- arpa2-access-mapper
- cas-policy-mapper
- fabric-mapper
- hub-capability-mapper
- wlcg-scope-mapper
providers of realm-restapi-extension:
- .identity
- entitlements
- fabric
routes of the admin API:
- get /
- get /clients
- get /clients?first
- get /clients?max
- get /export
- get /groups
- "get /groups/{group}"
- "get /groups/{group}/grants/{attribute}"
- get /groups?first
- get /groups?max
- get /groups?parent
- get /groups?search
- get /health
- get /health?first
- get /health?max
- get /openapi.json
- get /users
- "get /users/{user}"
- "get /users/{user}/token"
- "get /users/{user}/token?client"
- "get /users/{user}/token?scope"
- "get /users/{user}?client"
- "get /users/{user}?first"
- "get /users/{user}?max"
- "get /users/{user}?scope"
- get /users?first
- get /users?max
- get /users?search
- "post /groups/{group}/preview"
- "post /groups/{group}/preview?first"
- "post /groups/{group}/preview?max"
- post /import
- post /import?dryRun
- post /import?first
- post /import?max
- post /import?mode
- post /import?version
- post /parse
- post /set-up
- "post /users/{user}/decision"
- post /who-can/groups
- post /who-can/groups?first
- post /who-can/groups?max
- post /who-can/users
- post /who-can/users?first
- post /who-can/users?max
- "put /groups/{group}"
- "put /groups/{group}/grants/{attribute}"
routes of the project API:
- "delete /projects/{name}"
- "delete /projects/{name}/expiry"
- "delete /projects/{name}/members/{userId}"
- "delete /projects/{name}/owners/{userId}"
- get /projects
- "get /projects/{name}"
- "get /projects/{name}/members"
- "get /projects/{name}/members?first"
- "get /projects/{name}/members?max"
- "get /projects/{name}/owners"
- "get /projects/{name}/owners?first"
- "get /projects/{name}/owners?max"
- get /projects?first
- get /projects?max
- post /projects
- "post /projects/{name}/members"
- "post /projects/{name}/owners"
- "put /projects/{name}/expiry"
- "put /projects/{name}/tags"
serve GET service/.well-known/authzen-configuration as nobody gives 200:
- body is object
- body.access_evaluation_endpoint is string
- body.access_evaluations_endpoint is string
- body.policy_decision_point is string
- body.search_action_endpoint is string
- status 200 application/json
serve GET service/access/v1/evaluation as nobody gives 405:
- status 405 text/plain
serve GET service/forward-auth/files/store/a as alice gives 200:
- header X-Auth-User
- status 200
serve GET service/forward-auth/files/store/a as nobody gives 401:
- status 401
serve GET service/forward-auth/files/store/a as olga gives 403:
- challenge insufficient_scope
- status 403
serve GET service/forward-auth/files/store/a as stranger gives 401:
- challenge invalid_token
- status 401
serve GET service/health as nobody gives 200:
- body is object
- body.status = up
- status 200 application/json
serve GET service/metrics as nobody gives 200:
- "# TYPE entitlements_decisions_total counter"
- "# TYPE entitlements_http_request_seconds histogram"
- "# TYPE entitlements_tokens_total counter"
- status 200 text/plain
serve GET service/no-such-route as nobody gives 404:
- status 404 text/plain
serve POST service/access/v1/evaluation as nobody gives 200:
- body is object
- body.context is object
- body.context.error is string
- body.context.failure = invalid_token
- body.context.reason is string
- body.decision = false
- body.decision = true
- status 200 application/json
serve POST service/access/v1/evaluation as nobody gives 400:
- status 400 text/plain
serve POST service/access/v1/evaluations as nobody gives 200:
- body is object
- body.evaluations is array
- "body.evaluations[] is object"
- "body.evaluations[].context is object"
- "body.evaluations[].context.actor is string"
- "body.evaluations[].context.error is string"
- "body.evaluations[].context.reason is string"
- "body.evaluations[].context.rights is string"
- "body.evaluations[].context.rule is string"
- "body.evaluations[].decision = false"
- "body.evaluations[].decision = true"
- status 200 application/json
serve POST service/access/v1/search/action as nobody gives 200:
- body is object
- body.results is array
- "body.results[] is object"
- "body.results[].name is string"
- status 200 application/json
settings of aarc-entitlement-mapper:
- "access.token.claim is boolean, by default true"
- authority is String
- claim.name is String
- groups is MultivaluedString
- "id.token.claim is boolean, by default true"
- "include.groups is boolean, by default false"
- "include.member.role is boolean, by default false"
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- namespace is String
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
settings of aarc-entitlement-saml-mapper:
- authority is String
- groups is MultivaluedString
- "include.groups is boolean, by default false"
- "include.member.role is boolean, by default false"
- namespace is String
- release is MultivaluedString
settings of arpa2-access-mapper:
- "access.token.claim is boolean, by default true"
- domain is String
- groups is MultivaluedString
- "id.token.claim is boolean, by default true"
- identity.attribute is String
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
settings of cas-policy-mapper:
- "access.token.claim is boolean, by default true"
- groups is MultivaluedString
- "id.token.claim is boolean, by default true"
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
settings of fabric-mapper:
- "access.token.claim is boolean, by default true"
- flat.parent is String
- groups is MultivaluedString
- "id.token.claim is boolean, by default true"
- "include.deployed is boolean, by default false"
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- "omit.identity is boolean, by default false"
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
settings of hub-capability-mapper:
- "access.token.claim is boolean, by default true"
- did.attribute is String
- groups is MultivaluedString
- "id.token.claim is boolean, by default true"
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- owner is String
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
settings of wlcg-scope-mapper:
- "access.token.claim is boolean, by default true"
- groups is MultivaluedString
- host is String
- "id.token.claim is boolean, by default true"
- "introspection.token.claim is boolean, by default true"
- "lightweight.claim is boolean, by default false"
- release is MultivaluedString
- "userinfo.token.claim is boolean, by default true"
site file one-issuer.yaml:
- site is object
- site.aarc is object
- site.aarc.claims is array
- "site.aarc.claims[] is string"
- site.aarc.coversChildResources is boolean
- site.aarc.literals is array
- "site.aarc.literals[] is string"
- site.aarc.namespaces is array
- "site.aarc.namespaces[] is string"
- site.aarc.noActionsMeansAll is boolean
- site.allowPlainHttp is boolean
- site.arpa2 is object
- site.arpa2.domain is string
- site.audience is string
- site.fabric is object
- site.fabric.access is array
- "site.fabric.access[] is object"
- "site.fabric.access[].aggregate is string"
- "site.fabric.access[].only is object"
- "site.fabric.access[].only.affiliation is array"
- "site.fabric.access[].only.affiliation[] is string"
- site.fabric.calendar is array
- "site.fabric.calendar[] is object"
- "site.fabric.calendar[].aggregate is string"
- "site.fabric.calendar[].category is string"
- "site.fabric.calendar[].days is array"
- "site.fabric.calendar[].days[] is string"
- "site.fabric.calendar[].from is string"
- "site.fabric.calendar[].hours is string"
- "site.fabric.calendar[].only is object"
- "site.fabric.calendar[].only.project is string"
- "site.fabric.calendar[].size is number"
- "site.fabric.calendar[].until is string"
- site.fabric.limits is array
- "site.fabric.limits[] is object"
- "site.fabric.limits[].aggregate is string"
- "site.fabric.limits[].category is string"
- "site.fabric.limits[].max is number"
- "site.fabric.limits[].maxSize is number"
- "site.fabric.limits[].per is string"
- "site.fabric.limits[].size is number"
- "site.fabric.limits[].unlessTag is string"
- "site.fabric.limits[].when is object"
- "site.fabric.limits[].when.affiliation is string"
- "site.fabric.limits[].when.idp is string"
- "site.fabric.limits[].when.institution is string"
- "site.fabric.limits[].when.principal is string"
- "site.fabric.limits[].when.project is string"
- site.fabric.principal is string
- site.fabric.thresholds is array
- "site.fabric.thresholds[] is object"
- "site.fabric.thresholds[].aggregate is string"
- "site.fabric.thresholds[].below is number"
- "site.fabric.thresholds[].category is string"
- "site.fabric.thresholds[].only is object"
- "site.fabric.thresholds[].only.project is string"
- "site.fabric.thresholds[].size is number"
- site.fabric.tokens is string
- site.files is object
- site.files.ceiling is array
- "site.files.ceiling[] is string"
- site.files.wlcgBasePath is string
- site.forwardAuth is object
- site.forwardAuth.from is array
- "site.forwardAuth.from[] is string"
- site.forwardAuth.origin is string
- site.forwardAuth.proxy is string
- site.forwardAuth.rules is array
- "site.forwardAuth.rules[] is object"
- "site.forwardAuth.rules[].action is string"
- "site.forwardAuth.rules[].methods is array"
- "site.forwardAuth.rules[].methods[] is string"
- "site.forwardAuth.rules[].path is string"
- "site.forwardAuth.rules[].properties is object"
- "site.forwardAuth.rules[].properties.project is string"
- "site.forwardAuth.rules[].resource is string"
- "site.forwardAuth.rules[].type is string"
- site.hub is object
- site.hub.owners is array
- "site.hub.owners[] is string"
- site.introspection is object
- site.introspection.cacheSeconds is number
- site.introspection.client is string
- site.introspection.for is string
- site.introspection.secretVariable is string
- site.issuer is string
- site.keys is object
- site.keys.lifetimeSeconds is number
- site.keys.outageToleranceSeconds is number
- site.timezone is string
site file several-issuers.yaml:
- site is object
- site.issuers is array
- "site.issuers[] is object"
- "site.issuers[].audience is string"
- "site.issuers[].fabric is object"
- "site.issuers[].files is object"
- "site.issuers[].files.ceiling is array"
- "site.issuers[].files.ceiling[] is string"
- "site.issuers[].issuer is string"
themes of account:
- entitlements
themes of admin:
- entitlements
themes of login:
- entitlements
