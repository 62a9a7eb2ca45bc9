export type Severity = 'error' | 'warning' | 'notice';
export type Area = 'Staleness' | 'Sources' | 'Dependencies' | 'Tarball' | 'Manifest' | 'Document' | 'Spec' | 'Release' | 'Site';
export interface Rule {
    area: Area;
    /** The usual level. `summary` names any case that has another. */
    severity: Severity;
    summary: string;
}
/** The one source for levels, SARIF rules, the config schema and the rules page. */
export declare const RULES: {
    stale_skill: Rule;
    affected_skill: Rule;
    accepted_without_edit: Rule;
    removed_reference: Rule;
    outdated_text: Rule;
    change_too_large: Rule;
    tracking_dropped: Rule;
    baseline_outdated: Rule;
    missing_baseline: Rule;
    invalid_baseline: Rule;
    missing_source: Rule;
    source_outside_repo: Rule;
    missing_dependency_declaration: Rule;
    unused_dependency: Rule;
    dependency_range_mismatch: Rule;
    unresolved_import: Rule;
    invalid_dependency_name: Rule;
    import_cycle: Rule;
    artifacts_leaked: Rule;
    state_leaked: Rule;
    skill_not_published: Rule;
    reference_not_published: Rule;
    configs_not_published: Rule;
    source_leaked: Rule;
    invalid_manifest: Rule;
    missing_package_name: Rule;
    missing_package_version: Rule;
    duplicate_package_name: Rule;
    missing_repository: Rule;
    missing_registry: Rule;
    registry_mismatch: Rule;
    hardcoded_token: Rule;
    missing_skill: Rule;
    missing_keyword: Rule;
    invalid_skillpm_config: Rule;
    version_not_bumped: Rule;
    missing_frontmatter: Rule;
    unclosed_frontmatter: Rule;
    invalid_frontmatter: Rule;
    missing_name: Rule;
    missing_description: Rule;
    duplicate_skill_name: Rule;
    unreadable_file: Rule;
    limit_exceeded: Rule;
    missing_agentpack_block: Rule;
    multiple_agentpack_blocks: Rule;
    invalid_agentpack_declaration: Rule;
    malformed_skill_import: Rule;
    duplicate_alias: Rule;
    undeclared_alias: Rule;
    reference_kind_mismatch: Rule;
    missing_reference_context: Rule;
    unused_declaration: Rule;
    broken_link: Rule;
    nonportable_encoding: Rule;
    misnamed_skill_file: Rule;
    frontmatter_not_first: Rule;
    invalid_skill_name: Rule;
    name_mismatch: Rule;
    description_too_long: Rule;
    compatibility_too_long: Rule;
    version_in_skill: Rule;
    multiple_skills: Rule;
    skillpm_layout: Rule;
    skill_too_long: Rule;
    missing_readme: Rule;
    missing_license: Rule;
    nothing_to_publish: Rule;
    tag_version_mismatch: Rule;
    version_already_published: Rule;
    dependency_not_published: Rule;
    unpublishable_dependency: Rule;
    missing_token: Rule;
    pack_failed: Rule;
    registry_error: Rule;
    publish_failed: Rule;
    unservable_skill: Rule;
};
export type Code = keyof typeof RULES;
/** Release and site codes report what happened, so no setting can change them. */
export declare const CONFIGURABLE_CODES: ("stale_skill" | "affected_skill" | "accepted_without_edit" | "removed_reference" | "outdated_text" | "change_too_large" | "tracking_dropped" | "baseline_outdated" | "missing_baseline" | "invalid_baseline" | "missing_source" | "source_outside_repo" | "missing_dependency_declaration" | "unused_dependency" | "dependency_range_mismatch" | "unresolved_import" | "invalid_dependency_name" | "import_cycle" | "artifacts_leaked" | "state_leaked" | "skill_not_published" | "reference_not_published" | "configs_not_published" | "source_leaked" | "invalid_manifest" | "missing_package_name" | "missing_package_version" | "duplicate_package_name" | "missing_repository" | "missing_registry" | "registry_mismatch" | "hardcoded_token" | "missing_skill" | "missing_keyword" | "invalid_skillpm_config" | "version_not_bumped" | "missing_frontmatter" | "unclosed_frontmatter" | "invalid_frontmatter" | "missing_name" | "missing_description" | "duplicate_skill_name" | "unreadable_file" | "limit_exceeded" | "missing_agentpack_block" | "multiple_agentpack_blocks" | "invalid_agentpack_declaration" | "malformed_skill_import" | "duplicate_alias" | "undeclared_alias" | "reference_kind_mismatch" | "missing_reference_context" | "unused_declaration" | "broken_link" | "nonportable_encoding" | "misnamed_skill_file" | "frontmatter_not_first" | "invalid_skill_name" | "name_mismatch" | "description_too_long" | "compatibility_too_long" | "version_in_skill" | "multiple_skills" | "skillpm_layout" | "skill_too_long" | "missing_readme" | "missing_license" | "nothing_to_publish" | "tag_version_mismatch" | "version_already_published" | "dependency_not_published" | "unpublishable_dependency" | "missing_token" | "pack_failed" | "registry_error" | "publish_failed" | "unservable_skill")[];
/** It asserts that words of a skill are wrong. */
export declare function isWrongLine({ code }: {
    code: Code;
}): boolean;
/** It repeats a skill's status, which people are shown with the document behind it. */
export declare function isStatus({ code }: {
    code: Code;
}): boolean;
