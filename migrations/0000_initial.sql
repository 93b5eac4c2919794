CREATE TABLE `hunt_allowances` (
	`subject` text NOT NULL,
	`action` text NOT NULL,
	`resets_at` integer NOT NULL,
	`used_in_window` integer NOT NULL,
	`used_in_total` integer NOT NULL,
	PRIMARY KEY(`subject`, `action`)
);
--> statement-breakpoint
CREATE TABLE `hunt_counts` (
	`id` integer PRIMARY KEY NOT NULL,
	`users` integer DEFAULT 0 NOT NULL,
	`programs` integer DEFAULT 0 NOT NULL,
	`user_programs` integer DEFAULT 0 NOT NULL,
	`runs` integer DEFAULT 0 NOT NULL,
	`pending_runs` integer DEFAULT 0 NOT NULL,
	`explorations` integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `hunt_explorations` (
	`sequence` integer PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`user_id` text NOT NULL,
	`run_id` text NOT NULL,
	`program_id` text NOT NULL,
	`language` text NOT NULL,
	`challenge_id` text,
	`may_score` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `hunt_explorations_id` ON `hunt_explorations` (`id`);--> statement-breakpoint
CREATE INDEX `hunt_explorations_history` ON `hunt_explorations` (`user_id`,`challenge_id`);--> statement-breakpoint
CREATE INDEX `hunt_explorations_may_score` ON `hunt_explorations` (`run_id`) WHERE may_score = 1;--> statement-breakpoint
CREATE TABLE `hunt_levels` (
	`id` text PRIMARY KEY NOT NULL,
	`universe_id` text NOT NULL,
	`world` integer NOT NULL,
	`position` integer NOT NULL,
	`multiplier` integer NOT NULL,
	`secret_id` text NOT NULL,
	`csharp_starter_id` text NOT NULL,
	`java_starter_id` text NOT NULL,
	`derived_starter` text,
	`description` text NOT NULL,
	`hints` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `hunt_levels_place` ON `hunt_levels` (`universe_id`,`world`,`position`);--> statement-breakpoint
CREATE TABLE `hunt_players` (
	`user_id` text NOT NULL,
	`universe_id` text NOT NULL,
	`started_at` integer NOT NULL,
	`last_access_at` integer NOT NULL,
	`score` integer DEFAULT 0 NOT NULL,
	`rating` integer DEFAULT 0 NOT NULL,
	`won` integer DEFAULT 0 NOT NULL,
	`times_scored` integer DEFAULT 0 NOT NULL,
	`last_scored_at` integer,
	`best_world` integer,
	`best_position` integer,
	`recent_score` integer DEFAULT 0 NOT NULL,
	`recent_until` integer,
	`standing` integer,
	PRIMARY KEY(`user_id`, `universe_id`)
);
--> statement-breakpoint
CREATE INDEX `hunt_players_universe` ON `hunt_players` (`universe_id`,`user_id`);--> statement-breakpoint
CREATE INDEX `hunt_players_standing` ON `hunt_players` (`universe_id`,`standing`,`user_id`) WHERE standing is not null;--> statement-breakpoint
CREATE INDEX `hunt_players_ageing` ON `hunt_players` (`recent_until`) WHERE recent_until is not null;--> statement-breakpoint
CREATE TABLE `hunt_programs` (
	`id` text PRIMARY KEY NOT NULL,
	`language` text NOT NULL,
	`is_starter` integer DEFAULT 0 NOT NULL,
	`text` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `hunt_progress` (
	`user_id` text NOT NULL,
	`universe_id` text NOT NULL,
	`level_id` text NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`hints` integer DEFAULT 0 NOT NULL,
	`rating` integer DEFAULT 0 NOT NULL,
	`times_scored` integer DEFAULT 0 NOT NULL,
	`started_at` integer NOT NULL,
	`won_at` integer,
	`rated_two_at` integer,
	`rated_three_at` integer,
	PRIMARY KEY(`user_id`, `universe_id`, `level_id`)
);
--> statement-breakpoint
CREATE TABLE `hunt_runs` (
	`id` text PRIMARY KEY NOT NULL,
	`program_id` text NOT NULL,
	`secret_id` text,
	`state` text NOT NULL,
	`tries` integer DEFAULT 0 NOT NULL,
	`queued_at` integer NOT NULL,
	`due_at` integer,
	`rating` integer DEFAULT 0 NOT NULL,
	`result` text
);
--> statement-breakpoint
CREATE INDEX `hunt_runs_pending` ON `hunt_runs` (`state`,`due_at`) WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX `hunt_runs_program` ON `hunt_runs` (`program_id`);--> statement-breakpoint
CREATE TABLE `hunt_universes` (
	`sequence` integer PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`owner_id` text NOT NULL,
	`name` text NOT NULL,
	`logo_menu_url` text,
	`logo_splash_url` text,
	`start_time` integer,
	`end_time` integer,
	`hidden` integer DEFAULT 0 NOT NULL,
	`revision` text,
	`visitors` integer DEFAULT 0 NOT NULL,
	`scorers` integer DEFAULT 0 NOT NULL,
	`times_scored` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`worlds` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `hunt_universes_id` ON `hunt_universes` (`id`);--> statement-breakpoint
CREATE INDEX `hunt_universes_owner` ON `hunt_universes` (`owner_id`);--> statement-breakpoint
CREATE TABLE `hunt_user_programs` (
	`user_id` text NOT NULL,
	`program_id` text NOT NULL,
	PRIMARY KEY(`user_id`, `program_id`)
);
--> statement-breakpoint
CREATE INDEX `hunt_user_programs_program` ON `hunt_user_programs` (`program_id`);--> statement-breakpoint
CREATE TABLE `hunt_users` (
	`id` text PRIMARY KEY NOT NULL,
	`client_id` text,
	`secret_hash` text,
	`name` text,
	`roster_key` text,
	`explorations_per_minute` integer,
	`explorations_total` integer,
	`settings` text,
	`token_version` integer DEFAULT 0 NOT NULL,
	`tokens_expire_at` integer DEFAULT 0 NOT NULL,
	`merged_into` text,
	`closed_at` integer,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `hunt_users_client` ON `hunt_users` (`client_id`) WHERE client_id is not null;--> statement-breakpoint
CREATE UNIQUE INDEX `hunt_users_roster` ON `hunt_users` (`roster_key`) WHERE roster_key is not null;--> statement-breakpoint
CREATE INDEX `hunt_users_closed` ON `hunt_users` (`tokens_expire_at`) WHERE closed_at is not null;--> statement-breakpoint
CREATE TABLE `rescue_cached_standings` (
	`contest_id` text PRIMARY KEY NOT NULL,
	`revision` integer NOT NULL,
	`frozen_at` integer,
	`computed_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`tally` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `rescue_cities` (
	`id` text PRIMARY KEY NOT NULL,
	`pool` text NOT NULL,
	`name` text NOT NULL,
	`vertices` integer NOT NULL,
	`students` integer NOT NULL,
	`scout_time` integer NOT NULL,
	`instance_count` integer NOT NULL,
	`digest` text NOT NULL,
	`edges` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `rescue_cities_by_name` ON `rescue_cities` (`pool`,`name`);--> statement-breakpoint
CREATE TABLE `rescue_contests` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`empty_remote_blocks_scout` integer NOT NULL,
	`is_public` integer NOT NULL,
	`opens_at` integer,
	`closes_at` integer,
	`freeze_at` integer,
	`signing_key` text NOT NULL,
	`importing` integer DEFAULT false NOT NULL,
	`ended_rescues` integer DEFAULT 0 NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `rescue_contests_by_age` ON `rescue_contests` (`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `rescue_groups` (
	`id` text PRIMARY KEY NOT NULL,
	`contest_id` text NOT NULL,
	`name` text NOT NULL,
	`name_key` text NOT NULL,
	`members` text NOT NULL,
	`token_hash` text,
	`extended_until` integer,
	`first_seen_at` integer,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`contest_id`) REFERENCES `rescue_contests`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `rescue_groups_by_name` ON `rescue_groups` (`contest_id`,`name_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `rescue_groups_by_token` ON `rescue_groups` (`token_hash`);--> statement-breakpoint
CREATE INDEX `rescue_groups_by_extension` ON `rescue_groups` (`contest_id`,`extended_until`);--> statement-breakpoint
CREATE TABLE `rescue_instances` (
	`id` text PRIMARY KEY NOT NULL,
	`city_id` text NOT NULL,
	`position` integer NOT NULL,
	`pool` text NOT NULL,
	`name` text NOT NULL,
	`shuffle` real NOT NULL,
	`home` integer NOT NULL,
	`bots` text NOT NULL,
	`student_errors` text NOT NULL,
	FOREIGN KEY (`city_id`) REFERENCES `rescue_cities`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `rescue_instances_by_city` ON `rescue_instances` (`city_id`,`position`);--> statement-breakpoint
CREATE INDEX `rescue_instances_by_shuffle` ON `rescue_instances` (`pool`,`shuffle`,`id`);--> statement-breakpoint
CREATE INDEX `rescue_instances_by_name` ON `rescue_instances` (`pool`,`name`);--> statement-breakpoint
CREATE TABLE `rescue_rescues` (
	`id` text PRIMARY KEY NOT NULL,
	`contest_id` text NOT NULL,
	`group_id` text NOT NULL,
	`instance_id` text NOT NULL,
	`number` integer NOT NULL,
	`status` text NOT NULL,
	`empty_remote_blocks_scout` integer NOT NULL,
	`started_at` integer NOT NULL,
	`ended_at` integer,
	`ended_by` text,
	`score` real,
	`time` integer,
	`bots_home` integer,
	`moves` text,
	FOREIGN KEY (`group_id`) REFERENCES `rescue_groups`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`instance_id`) REFERENCES `rescue_instances`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `rescue_rescues_by_group` ON `rescue_rescues` (`group_id`,`number`);--> statement-breakpoint
CREATE INDEX `rescue_rescues_by_instance` ON `rescue_rescues` (`instance_id`,`group_id`);--> statement-breakpoint
CREATE INDEX `rescue_rescues_by_status` ON `rescue_rescues` (`status`,`contest_id`,`started_at`,`id`,`ended_at`,`instance_id`,`group_id`,`score`);