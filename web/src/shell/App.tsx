import { SearchX } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { Link, NavigationType, Route, Routes, useLocation, useNavigationType } from 'react-router';
import { useSession } from '../api/session.js';
import { Problems } from '../problems/Problems.js';
import { Home } from '../tracks/Home.js';
import { Page } from '../ui/Page.js';
import { Empty, Loading } from '../ui/states.js';
import { CrashBoundary } from './CrashBoundary.js';
import { Header } from './Header.js';
import { Welcome } from './Welcome.js';
import './shell.css';

/** A page that is fetched when it is first opened. */
const page = <Name extends string>(load: () => Promise<Record<NoInfer<Name>, ComponentType>>, name: Name) =>
  lazy<ComponentType>(async () => ({ default: (await load())[name] }));

const PAGES = {
  '/': Home,
  '/lessons/:lesson': page(() => import('../tracks/Lesson.js'), 'Lesson'),
  '/problems': Problems,
  '/problems/:slug': page(() => import('../problems/Practice.js'), 'Practice'),
  '/playground': page(() => import('../cluster/Playground.js'), 'Playground'),
  '/exams': page(() => import('../exams/Exams.js'), 'Exams'),
  '/exams/:id/review/:number': page(() => import('../exams/Review.js'), 'OwnReview'),
  '/exams/:id/tasks?/:number?': page(() => import('../exams/ExamPage.js'), 'ExamPage'),
  '/join/:code': page(() => import('../exams/Join.js'), 'Join'),
  '/progress': page(() => import('../progress/Progress.js'), 'Progress'),
  '/teach': page(() => import('../teach/SharedExams.js'), 'SharedExams'),
  '/teach/new': page(() => import('../teach/SetExam.js'), 'SetExam'),
  '/teach/problems': page(() => import('../authoring/AuthoredProblems.js'), 'AuthoredProblems'),
  '/teach/problems/:slug': page(() => import('../authoring/ProblemEditor.js'), 'ProblemEditor'),
  '/teach/classes/:id/:section?': page(() => import('../teach/classes/ClassPage.js'), 'ClassPage'),
  '/teach/classes/:id/list': page(() => import('../teach/classes/AddClassList.js'), 'AddClassList'),
  '/teach/classes/:id/assignments/:assignmentId': page(
    () => import('../teach/classes/SetAssignment.js'),
    'SetAssignment',
  ),
  '/teach/classes/:id/learners/:userId': page(() => import('../teach/classes/LearnerWork.js'), 'LearnerWork'),
  '/teach/:id': page(() => import('../teach/SharedExamPage.js'), 'SharedExamPage'),
  '/teach/:id/reviews/:examId/:number': page(() => import('../exams/Review.js'), 'LearnerReview'),
  '/classes': page(() => import('../classes/Classes.js'), 'Classes'),
  '/classes/join/:code': page(() => import('../classes/JoinClass.js'), 'JoinClass'),
  '/cluster': page(() => import('../yarn/ClusterPage.js'), 'ClusterPage'),
  '/cheat-sheet': page(() => import('../cheat-sheet/CheatSheet.js'), 'CheatSheet'),
  '/account/:section?': page(() => import('../account/Account.js'), 'Account'),
};

const SignInLink = page(() => import('../account/SignInLink.js'), 'SignInLink');

function NotFound(): ReactNode {
  const action = (
    <Link className="button" to="/problems">
      Go to the problems
    </Link>
  );
  return (
    <Page title="Not found">
      <Empty icon={SearchX} title="There is no page at this address" action={action} />
    </Page>
  );
}

export function App(): ReactNode {
  const session = useSession();
  const { pathname } = useLocation();
  const navigationType = useNavigationType();
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);

  // A link starts the new page at its top, for the eye and for the keyboard, as loading it would.
  useEffect(() => {
    if (shown.current !== pathname && navigationType === NavigationType.Push) {
      scrollTo(0, 0);
      main.current?.focus({ preventScroll: true });
    }
    shown.current = pathname;
  }, [pathname, navigationType]);

  if (pathname === '/sign-in') {
    return (
      <Suspense fallback={<Loading />}>
        <SignInLink />
      </Suspense>
    );
  }
  // Signing in happens at whatever address was asked for, so a shared link leads where it should.
  if (!session) return <Welcome />;
  return (
    <div key={session.token}>
      <a className="button skip-link" href="#main">
        Skip to the content
      </a>
      <Header />
      <main id="main" ref={main} tabIndex={-1}>
        <CrashBoundary place={pathname}>
          <Suspense fallback={<Loading />}>
            <Routes>
              {Object.entries(PAGES).map(([path, Component]) => (
                <Route key={path} path={path} element={<Component />} />
              ))}
              <Route path="*" element={<NotFound />} />
            </Routes>
          </Suspense>
        </CrashBoundary>
      </main>
    </div>
  );
}
