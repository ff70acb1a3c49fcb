package sparring.habits

import java.nio.file.Files

/** The programs that would wait for a key. Each ends at once and succeeds, since a script uses them only to look. */
object Editors {
  val Names: Seq[String] = Seq("vi", "vim", "view", "nano", "pico", "emacs", "gedit", "editor")

  def edit(caller: Caller): Int = {
    caller.args.map(caller.file).filter(_.isFile).foreach(file => Files.copy(file.toPath, caller.out))
    if (caller.args.contains("-")) caller.streams.in.transferTo(caller.out)
    caller.notice(s"There is no terminal, so ${caller.command} only prints a file. " +
      "To write one, attach it, or use cat > FILE <<'EOF'.")
    0
  }

  def manual(caller: Caller): Int = {
    caller.notice("There is no manual here. Try the command with --help, or hdfs dfs -help.")
    0
  }
}
