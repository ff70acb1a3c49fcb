package sparring

import java.nio.file.Files

import sparring.Json.Fields

/** Runs the program in a fork of the zygote, which leaves any error in a file. */
object PythonRunner extends Runner {
  private val Launcher = s"${Places.Guest}/python/lab_launcher.py"

  override def run(program: Program, streams: Streams): ProgramResult =
    Processes.withScratchFile(Array.emptyByteArray) { errorFile =>
      val description = Map(
        "file" -> program.file,
        "code" -> program.code,
        "cells" -> program.cells,
        "args" -> program.args,
        "interactive" -> program.interactive,
        "error_file" -> errorFile.toString
      )
      Zygote.start()
      val exitCode = Processes.withScratchFile(Json.write(description)) { file =>
        Processes.run(Seq(Places.Python, "-S", Launcher, file.toString), program, streams)
      }
      val report = Option.when(Files.isRegularFile(errorFile))(Files.readAllBytes(errorFile))
      val error = report.filter(_.nonEmpty).map(Json.read)
      ProgramResult(exitCode,
        error.map(e => RunError(Some(e.text("file")), e.maybe("line").map(_.asInt), e.text("message"))))
    }
}
