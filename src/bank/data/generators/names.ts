import { words } from './random.js';

export const FIRST_NAMES = words(`
  James John Robert Michael William David Linda Barbara Susan Joseph Thomas Karen Nancy Daniel Lisa Matthew Betty
  Anthony Sandra Mark Ashley Paul Emily Steven Donna Andrew Carol Kenneth Amanda Joshua Melissa Kevin Deborah Brian
  Laura George Sharon Edward Cynthia Ronald Amy Jason Angela Ryan Helen Jacob Anna Gary Brenda Eric Pamela Stephen
  Nicole Larry Emma Justin Rachel Scott Janet Frank Maria Samuel Heather Gregory Diane Raymond Julie Patrick Joyce
  Jack Victoria Dennis Kelly Tyler Lauren Aaron Joan Jose Evelyn Adam Judith Henry Megan Nathan Cheryl Peter Hannah
  Kyle Martha Walter Gloria Ethan Teresa Harold Ann Keith Sara Roger Janice Noah Julia Carl Grace Sean Judy Arthur
  Denise Austin Amber Jesse Doris Dylan Marilyn Bryan Beverly Jordan Diana Albert Natalie Bruce Rose Alan Kayla Juan
  Alice Wayne Lori Roy Olivia Ralph Sophia Eugene Irene Vincent Nina Louis Wanda Philip Zoe Victor Yolanda`);

export const LAST_NAMES = words(`
  Johnson Williams Jones Brown Davis Miller Wilson Moore Taylor Anderson Jackson White Harris Martin Thompson Garcia
  Martinez Robinson Clark Rodriguez Lewis Lee Walker Hall Allen Young Hernandez King Wright Lopez Hill Green Adams
  Baker Gonzalez Nelson Carter Mitchell Perez Roberts Turner Phillips Campbell Parker Evans Edwards Collins Stewart
  Sanchez Morris Rogers Reed Cook Morgan Bell Murphy Bailey Rivera Cooper Richardson Cox Howard Ward Torres Peterson
  Gray Ramirez Watson Brooks Sanders Price Bennett Wood Barnes Ross Henderson Coleman Jenkins Perry Powell Long
  Patterson Hughes Flores Washington Butler Simmons Foster Bryant Russell Griffin Diaz Hayes Myers Ford Hamilton
  Graham Sullivan Wallace Woods Cole West Owens Reynolds Fisher Ellis Gibson Mcdonald Cruz Marshall Ortiz Gomez
  Murray Freeman Wells Webb Simpson Tucker Porter Hunter Hicks Crawford Boyd Mason Morales Kennedy Warren Dixon Ramos
  Reyes Burns Shaw Holmes Rice Hunt Black Palmer Mills Nichols Grant Knight Stone Hawkins Dunn Perkins Spencer Nguyen
  Patel Kim Chen Quinn Underwood Vargas Ingram Yates Zimmerman Obrien Espinoza Valdez Larson Jensen`);
