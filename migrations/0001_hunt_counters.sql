-- Counts are kept beside the rows that they count, so that reading one never scans a table.
INSERT INTO hunt_counts (id) VALUES (1);
--> statement-breakpoint
CREATE TRIGGER hunt_users_added AFTER INSERT ON hunt_users BEGIN
  UPDATE hunt_counts SET users = users + 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_users_removed AFTER DELETE ON hunt_users BEGIN
  UPDATE hunt_counts SET users = users - 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_programs_added AFTER INSERT ON hunt_programs BEGIN
  UPDATE hunt_counts SET programs = programs + 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_programs_removed AFTER DELETE ON hunt_programs BEGIN
  UPDATE hunt_counts SET programs = programs - 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_user_programs_added AFTER INSERT ON hunt_user_programs BEGIN
  UPDATE hunt_counts SET user_programs = user_programs + 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_user_programs_removed AFTER DELETE ON hunt_user_programs BEGIN
  UPDATE hunt_counts SET user_programs = user_programs - 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_explorations_added AFTER INSERT ON hunt_explorations BEGIN
  UPDATE hunt_counts SET explorations = explorations + 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_explorations_removed AFTER DELETE ON hunt_explorations BEGIN
  UPDATE hunt_counts SET explorations = explorations - 1 WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_runs_added AFTER INSERT ON hunt_runs BEGIN
  UPDATE hunt_counts SET runs = runs + 1, pending_runs = pending_runs + (new.due_at IS NOT NULL) WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_runs_removed AFTER DELETE ON hunt_runs BEGIN
  UPDATE hunt_counts SET runs = runs - 1, pending_runs = pending_runs - (old.due_at IS NOT NULL) WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_runs_changed AFTER UPDATE OF due_at ON hunt_runs WHEN (old.due_at IS NULL) <> (new.due_at IS NULL) BEGIN
  UPDATE hunt_counts SET pending_runs = pending_runs + (new.due_at IS NOT NULL) - (old.due_at IS NOT NULL) WHERE id = 1;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_players_added AFTER INSERT ON hunt_players BEGIN
  UPDATE hunt_universes SET visitors = visitors + 1, scorers = scorers + (new.won > 0), times_scored = times_scored + new.times_scored WHERE id = new.universe_id;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_players_removed AFTER DELETE ON hunt_players BEGIN
  UPDATE hunt_universes SET visitors = visitors - 1, scorers = scorers - (old.won > 0), times_scored = times_scored - old.times_scored WHERE id = old.universe_id;
END;
--> statement-breakpoint
CREATE TRIGGER hunt_players_changed AFTER UPDATE OF times_scored ON hunt_players WHEN old.times_scored <> new.times_scored BEGIN
  UPDATE hunt_universes SET scorers = scorers + (new.won > 0) - (old.won > 0), times_scored = times_scored + new.times_scored - old.times_scored WHERE id = new.universe_id;
END;
