package sparring

import java.nio.charset.StandardCharsets.UTF_8

/** As at a prompt, a failed command does not end the script: the last command's exit code is the script's. */
object ShellRunner extends Runner {

  /** Evaluated on line 1 of `bash -c`, so that `$0` and the line numbers in bash's messages are the learner's. */
  private val Launch = """eval "$(<"$1")""""

  override def run(program: Program, streams: Streams): Outcome =
    Processes.withScratchFile(s"shift; ${program.code}".getBytes(UTF_8)) { script =>
      Outcome(Processes.run(Seq("bash", "-c", Launch, program.file, script.toString) ++ program.args, program, streams))
    }
}
